import { defineConfig } from "tsup";
import shared from "../../tsup.config.js";

// Every start needs logic, and finding one more package takes longer than reading its code.
export default defineConfig({ ...shared, noExternal: [/^@infill\/logic/] });
