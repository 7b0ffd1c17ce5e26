import {
  type Engine,
  InfillError,
  type Syntax,
  type SyntaxProblem,
  type Template,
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

  constructor(
    readonly engine: Engine,
    name: string | undefined,
  ) {
    this.#position = new Position(name);
  }

  *add(chunk: string): Generator<Piece> {
    const limit = this.engine.settings.limits.source;
    for (let at = 0; at < chunk.length; ) {
      const room = Math.min(SLICE_LENGTH, Math.floor(limit) - this.#pending.length);
      if (!room) throw this.#tooLong(limit);
      this.#pending += chunk.slice(at, at + room);
      at += room;
      if (this.#pending.length >= Math.min(this.#due, Math.floor(limit))) yield this.#take();
    }
  }

  end(): Piece {
    const { syntax } = this.engine.settings;
    return this.#cut(this.#compile(this.#pending, syntax), this.#pending.length);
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
    const { name, transformers, filters, remembers, ordered } = syntax;
    const holding = { name, transformers, filters, remembers, ordered, parse };
    const template = this.#compile(source, holding);
    return this.#cut(template, settled);
  }

  #compile(source: string, syntax: Syntax): Template {
    try {
      return this.engine.compile(source, { name: PIECE_NAME, syntax });
    } catch (error) {
      throw this.#position.locate(error);
    }
  }

  #cut(template: Template, length: number): Piece {
    const position = this.#position;
    this.#position = position.after(this.#pending.slice(0, length));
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
