import {
  type Engine,
  InfillError,
  isRaw,
  type RootScope,
  type Template,
  type Token,
  whenReady,
} from "@infill/core";
import { fromInfill, inTemplate, type Problem, type Source } from "../../system/problem.js";
import { type Document, type Filler, type Manner, starter } from "../document/document.js";
import type { Includes } from "../document/includes.js";
import { inTurn, type Pending, settle } from "../document/pending.js";
import { type Joiner, lastFilterOf, type Piece } from "./joiner.js";
import { joinSkeleton, markValues } from "./skeleton.js";

/** From this many characters on, a template is not worth holding in its compiled form. */
export const STREAMED_LENGTH = 2 ** 20;

export function textDocument(source: Source, templates: Includes, joiner?: Joiner): Document {
  const { name, text } = source;
  const place = (error: InfillError): Problem => {
    const { template, start = 0, end = 0 } = error;
    if (template === name && error.line) return inTemplate(source, { start, end }, error);
    return templates.place(error) ?? fromInfill(error).with({ file: template ?? name });
  };
  const reword = (error: unknown): unknown => (error instanceof InfillError ? place(error) : error);

  function compile(engine: Engine, manner: Manner): Filler {
    const start = starter(engine, manner);
    let template: Template;
    try {
      template = engine.compile(text, { name, templates });
    } catch (error) {
      throw reword(error);
    }
    const job = joiner ? joining(template, joiner) : (scope: RootScope) => scope.render(template);
    return {
      get variables() {
        return template.variables;
      },
      fill: (data, options) => settle(() => start(data, options, job), String, reword),
    };
  }

  function joining(template: Template, joiner: Joiner): (scope: RootScope) => Pending<string> {
    if (!template.tokens.some(({ expression }) => expression.type === "block")) {
      const join = joiner(source, template.tokens);
      return (scope) => whenReady(piecesOf(template, scope), join);
    }
    const marked = template.engine
      .extend({ plugins: [markValues] })
      .compile(text, { name, templates });
    return (scope) =>
      whenReady(scope.render(marked), (skeleton) =>
        joinSkeleton({ name, text: skeleton }, joiner, scope),
      );
  }

  function stream(engine: Engine, manner: Manner): Filler {
    return {
      get variables() {
        return compile(engine, manner).variables;
      },
      fill: (data, options) =>
        settle(
          () => renderLarge(engine, text, data.values, { ...options, name, templates }),
          String,
          reword,
        ),
    };
  }

  return {
    texts: [text],
    conditions: [],
    subjects: [{ template: text, spanOf: (span) => span }],
    check: (engine, data) => engine.check(text, { name, data, templates }).map(place),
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
      filter: lastFilterOf(token),
    });
    const text = scope.renderToken(template, index);
    return typeof text === "string" ? toPiece(text) : text.then(toPiece);
  });
}

async function renderLarge(
  engine: Engine,
  text: string,
  data: unknown,
  options: { name: string; templates: Includes },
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
