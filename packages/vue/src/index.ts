export { Infill, type InfillProps } from "./infill.js";
export { Message, type MessageProps, type Translator, useMessages } from "./messages.js";
export { InfillProvider, type InfillProviderProps } from "./provider.js";
export type { Tags } from "./tags.js";
