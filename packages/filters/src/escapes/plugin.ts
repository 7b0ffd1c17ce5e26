import {
  type Context,
  type Described,
  definePlugin,
  described,
  type Filter,
  type Plugin,
} from "@infill/core";
import { ofText } from "../of-text.js";
import {
  escapeCsv,
  escapeHeader,
  escapeHtml,
  escapeHttpHeader,
  escapeJsonString,
  escapeShell,
  escapeUri,
  escapeXml,
} from "./escape.js";

/** The escape functions as filters, for a value that needs another escape than the engine's. */
export function escapes(): Plugin {
  return definePlugin({
    name: "escapes",
    ...described({
      filters: {
        html: asFilter(
          escapeHtml,
          "Makes text safe in an HTML element or a quoted attribute.",
          '{{ "R&D" | html }}',
        ),
        xml: asFilter(escapeXml, "Makes text safe in XML.", '{{ "1 < 2" | xml }}'),
        uri: asFilter(
          escapeUri,
          "Makes text one component of a URL.",
          '?q={{ "salt & pepper" | uri }}',
        ),
        formEncode: asFilter(
          formEncode,
          "Makes text one value of a query, with + for a space. It leaves ! ' ( ) and * as they are.",
          '?q={{ "salt & pepper" | formEncode }}',
        ),
        jsonString: asFilter(
          escapeJsonString,
          "Makes text safe between the quotes of a JSON string.",
          `"{{ '12" vinyl' | jsonString }}"`,
        ),
        shell: asFilter(
          escapeShell,
          "Makes text one word of a POSIX shell, quotes included.",
          'cat {{ "my notes" | shell }}',
        ),
        csv: asFilter(
          escapeCsv,
          "Makes text one CSV cell, which a spreadsheet will not run.",
          '{{ "Oslo, Norway" | csv }}',
        ),
        header: asFilter(
          escapeHeader,
          "Makes text one line, for a mail header.",
          'Subject: {{ "Your\\norder" | header }}',
        ),
        httpHeader: asFilter(
          escapeHttpHeader,
          "Makes text one line of ASCII, for an HTTP header.",
          'Location: {{ "/café" | httpHeader }}',
        ),
      },
    }),
    yields: ["httpHeader", "formEncode"],
  });
}

function formEncode(text: string): string {
  return escapeUri(text).replace(/%2[01789A]/g, (code) =>
    code === "%20" ? "+" : decodeURIComponent(code),
  );
}

function asFilter(
  escapeText: (text: string) => string,
  summary: string,
  example: string,
): Described<Filter> {
  const change = (text: string, context: Context): string => {
    context.charge(text.length);
    return escapeText(text);
  };
  return ofText(change, summary, example);
}
