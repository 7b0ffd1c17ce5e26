// Imported on demand. Naming the one export lets the bundler drop the others.
export { convert } from "@infill/convert";
