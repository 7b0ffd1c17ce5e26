import {
  type Engine,
  InfillError,
  isRaw,
  type RootScope,
  type Template,
  type Token,
} from "@infill/core";
import { fromInfill, inTemplate, type Problem, type Source } from "../../system/problem.js";
import { type Document, type Filler, type Manner, starter } from "../document/document.js";
import { inTurn, type Pending, settle } from "../document/pending.js";

/** A token's text on its way into the output. */
export interface Piece {
  readonly token: Token;
  readonly text: string;
  /** Set for `| raw`, and for a missing token that is kept. */
  readonly isRaw: boolean;
}

/** Makes the output of a format in which an escape depends on what stands around the token. */
export type Joiner = (source: Source, tokens: readonly Token[]) => (pieces: Piece[]) => string;

/** From this many characters on, a template is not worth holding in its compiled form. */
const STREAMED_LENGTH = 2 ** 20;

export function textDocument(source: Source, joiner?: Joiner): Document {
  const { name, text } = source;
  const place = (error: InfillError): Problem => {
    const { template, start = 0, end = 0 } = error;
    if (template === name && error.line) return inTemplate(source, { start, end }, error);
    return fromInfill(error).with({ file: template ?? name });
  };
  const reword = (error: unknown): unknown => (error instanceof InfillError ? place(error) : error);

  function compile(engine: Engine, manner: Manner): Filler {
    const start = starter(engine, manner);
    let template: Template;
    try {
      template = engine.compile(text, { name });
    } catch (error) {
      throw reword(error);
    }
    const join = joiner?.(source, template.tokens);
    const job = (scope: RootScope): Pending<string> =>
      join ? settle(() => piecesOf(template, scope), join, reword) : scope.render(template);
    return {
      get variables() {
        return template.variables;
      },
      fill: (data, options) => settle(() => start(data, options, job), String, reword),
    };
  }

  function stream(engine: Engine, manner: Manner): Filler {
    return {
      get variables() {
        return compile(engine, manner).variables;
      },
      fill: (data, options) =>
        settle(() => renderLarge(engine, text, data.values, { ...options, name }), String, reword),
    };
  }

  return {
    texts: [text],
    conditions: [],
    check: (engine, data) => engine.check(text, { name, data }).map(place),
    compile(engine, manner) {
      const isStreamed = text.length >= STREAMED_LENGTH && !joiner && !manner.isRecord;
      return (isStreamed ? stream : compile)(engine, manner);
    },
  };
}

function piecesOf(template: Template, scope: RootScope): Pending<Piece[]> {
  const keeps = scope.engine.settings.missing === "keep";
  return inTurn(template.tokens.length, (index) => {
    const token = template.tokens[index] as Token;
    const toPiece = (text: string): Piece => ({
      token,
      text,
      isRaw: isRaw(token) || (keeps && text === token.raw),
    });
    const text = scope.renderToken(template, index);
    return typeof text === "string" ? toPiece(text) : text.then(toPiece);
  });
}

async function renderLarge(
  engine: Engine,
  text: string,
  data: unknown,
  options: { name: string },
): Promise<string> {
  const { readable, writable } = (await import("@infill/stream")).renderStream(
    engine,
    data,
    options,
  );
  const writer = writable.getWriter();
  // A failure comes out at the readable end too.
  Promise.all([writer.write(text), writer.close()]).catch(() => {});
  const reader = readable.getReader();
  const { output } = engine.settings.limits;
  let result = "";
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    // Reading a character joins the pieces of a string, which frees them.
    next.value.charCodeAt(0);
    result += next.value;
    if (result.length > output) {
      await reader.cancel();
      const setting = "limits.output";
      throw new InfillError("limit", `Too much output (${setting} is ${output})`, { setting });
    }
  }
  return result;
}
