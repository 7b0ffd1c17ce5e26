/** A link or code that cannot be made or opened. The message is for the visitor. */
export class ShareError extends Error {}
