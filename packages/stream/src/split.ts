import {
  type Engine,
  InfillError,
  type Syntax,
  type SyntaxProblem,
  type Template,
  type Templates,
  withParse,
} from "@infill/core";
import { PIECE_NAME, Position } from "./position.js";

/** A stretch of the stream that no later text can change: the start of a template's source. */
export interface Piece {
  readonly template: Template;
  readonly length: number;
  readonly position: Position;
}

/** A large chunk is compiled in slices, so that the tokens of only one are in memory. */
const SLICE_LENGTH = 2 ** 14;

/** An open token longer than this is read again only when it has doubled, which keeps time linear. */
const SHORT_TOKEN_LENGTH = 256;

/** The last character of a chunk, if it may be the first half of a line end or of a character. */
const FIRST_HALF = /[\r\ud800-\udbff]/;

/** Cuts chunks anew, between tokens. */
export class Splitter {
  /** Text that has come and is in no piece yet. */
  #pending = "";
  /** How long that must be for another look at it. */
  #due = 0;
  #position: Position;
  /** Whether the line on which the pending text starts has more than spaces before it. */
  #midLine = false;

  constructor(
    readonly engine: Engine,
    name: string | undefined,
    readonly templates: Templates | undefined,
  ) {
    this.#position = new Position(name);
  }

  *add(chunk: string): Generator<Piece> {
    const limit = this.engine.settings.limits.source;
    // A plugin that rewrites a template has to see all of it.
    const isWhole = this.engine.plugins.some((plugin) => plugin.rewrite);
    for (let at = 0; at < chunk.length; ) {
      const room = Math.min(SLICE_LENGTH, Math.floor(limit) - this.#pending.length);
      if (!room) throw this.#tooLong(limit);
      this.#pending += chunk.slice(at, at + room);
      at += room;
      if (!isWhole && this.#pending.length >= Math.min(this.#due, Math.floor(limit)))
        yield this.#take();
    }
  }

  end(): Piece {
    const { syntax } = this.engine.settings;
    const template = this.#compile(this.#pending, (text, options) => syntax.parse(text, options));
    return this.#cut(template, this.#pending.length);
  }

  #take(): Piece {
    const pending = this.#pending;
    const source = FIRST_HALF.test(pending.slice(-1)) ? pending.slice(0, -1) : pending;
    const { syntax } = this.engine.settings;
    // A syntax that does not know of streams never says what is settled, so then nothing is.
    let settled = 0;
    const hold = (offset: number): void => {
      settled = offset;
    };
    const parse: Syntax["parse"] = (text, options) => {
      let fatal: SyntaxProblem | undefined;
      const report = (problem: SyntaxProblem): void => {
        if (!options.lenient || problem.code === "limit") fatal ??= problem;
      };
      const tokens = syntax.parse(text, { ...options, hold, report });
      if (fatal && fatal.start < settled) options.report(fatal);
      return settled ? tokens : [];
    };
    const template = this.#compile(source, parse);
    return this.#cut(template, settled);
  }

  #compile(source: string, parse: Syntax["parse"]): Template {
    const midLine = this.#midLine;
    const syntax = withParse(this.engine.settings.syntax, (text, options) =>
      parse(text, { ...options, midLine }),
    );
    try {
      return this.engine.compile(source, { name: PIECE_NAME, syntax, templates: this.templates });
    } catch (error) {
      throw this.#position.locate(error);
    }
  }

  #cut(template: Template, length: number): Piece {
    const position = this.#position;
    const text = this.#pending.slice(0, length);
    const lineStart = text.lastIndexOf("\n") + 1;
    this.#midLine = (this.#midLine && !lineStart) || /[^ \t]/.test(text.slice(lineStart));
    this.#position = position.after(text);
    this.#pending = this.#pending.slice(length);
    this.#due = this.#pending.length > SHORT_TOKEN_LENGTH ? this.#pending.length * 2 : 0;
    return { template, length, position };
  }

  #tooLong(limit: number): unknown {
    const setting = "limits.source";
    const reason = `A token is too long, or never closed (${setting} is ${limit})`;
    const place = { template: PIECE_NAME, line: 1, column: 1, start: 0, end: this.#pending.length };
    return this.#position.locate(new InfillError("limit", reason, { ...place, setting }));
  }
}
