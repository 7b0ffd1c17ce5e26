import { definePlugin, type Filter, type Plugin } from "@infill/core";
import {
  escapeCsv,
  escapeHeader,
  escapeHtml,
  escapeJsonString,
  escapeShell,
  escapeUri,
  escapeXml,
} from "./escape.js";

/** The escape functions as filters, for a value that needs another escape than the engine's. */
export function escapes(): Plugin {
  return definePlugin({
    name: "escapes",
    filters: {
      html: asFilter(escapeHtml),
      xml: asFilter(escapeXml),
      uri: asFilter(escapeUri),
      jsonString: asFilter(escapeJsonString),
      shell: asFilter(escapeShell),
      csv: asFilter(escapeCsv),
      header: asFilter(escapeHeader),
    },
  });
}

function asFilter(escapeText: (text: string) => string): Filter {
  return (value, _args, context) => {
    const text = context.print(value);
    context.charge(text.length);
    return escapeText(text);
  };
}
