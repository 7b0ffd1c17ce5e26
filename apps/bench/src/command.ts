import { fileURLToPath } from "node:url";

/** The built `infill` command. */
export const bin = fileURLToPath(new URL("../../cli/dist/bin.js", import.meta.url));

/** A module to load before the command, to report the most memory that it held. */
export const probe =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
