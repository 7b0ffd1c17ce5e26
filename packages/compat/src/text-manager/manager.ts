import { isObject, ownMember, setOwn } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import {
  insertParams,
  type Middleware,
  noTextFallback,
  type TextParameters,
} from "./middleware.js";

/** Texts by code, which pass through middleware on their way out. */
export class TextManager {
  /** The ids of the sets that have been added. */
  readonly keys: string[] = [];
  readonly texts: Record<string, string> = {};
  middleware: Middleware[];

  constructor(middleware: Middleware[] = []) {
    if (!Array.isArray(middleware) || middleware.some((step) => typeof step !== "function")) {
      throw refuse("The middleware", "an array of functions");
    }
    this.middleware = middleware;
  }

  /** Adds a set of texts, unless one with this id has been added. Known codes are overwritten. */
  addTexts(id: string, texts: Readonly<Record<string, string>>): void {
    if (this.keys.includes(id)) return;
    if (!isObject(texts)) throw refuse("The texts", "an object");
    this.keys.push(id);
    for (const [code, text] of Object.entries(texts)) setOwn(this.texts, code, text);
  }

  /** The text of a code, after each middleware in turn. */
  getText(code: string, parameters?: TextParameters): string {
    const stored = (ownMember(this.texts, code) ?? "") as string;
    return this.middleware.reduce((text, step) => step(code, text, parameters), stored);
  }
}

/** A manager that fills parameters in, and gives the code for a text that it lacks. */
export function createDefaultTextManager(): TextManager {
  return new TextManager([insertParams, noTextFallback]);
}
