import { callbackify } from "node:util";
import {
  createEngine,
  type Engine,
  type EngineOptions,
  InfillError,
  type RenderOptions,
  type Template,
} from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { readView } from "./read.js";

type Locals = Readonly<Record<string, unknown>>;

/** The options of an engine, in which `escape` defaults to HTML, and two more. */
export interface ExpressEngineOptions extends EngineOptions {
  /** An engine to derive from. */
  readonly engine?: Engine | undefined;
  /** Gives the options of one render, such as the visitor's locale. */
  readonly renderOptions?: ((locals: Locals) => RenderOptions | undefined) | undefined;
}

/** What `app.engine` takes. */
export type ExpressEngine = (
  path: string,
  locals: object,
  callback: (error: unknown, text?: string) => void,
) => void;

/** Makes a view engine: `app.engine("html", expressEngine())`. */
export function expressEngine(options: ExpressEngineOptions = {}): ExpressEngine {
  const { engine: base = createEngine(), renderOptions, ...settings } = options;
  if (typeof base?.extend !== "function") throw refuse("engine", "come from createEngine");
  if (renderOptions !== undefined && typeof renderOptions !== "function") {
    throw refuse("renderOptions", "be a function of the locals");
  }
  const engine = base.extend({ escape: base.settings.escape ?? escapeHtml, ...settings });
  const views = new Map<string, Template>();

  return callbackify(async (path: string, given: object): Promise<string> => {
    // `_locals` is Express's note to itself: its contents have already been merged in.
    const { _locals, ...locals } = given as Locals;
    const isCached = locals.cache === true;
    const view =
      (isCached && views.get(path)) || engine.compile(await readView(path), { name: path });
    if (isCached) views.set(path, view);
    return view.renderAsync(locals, renderOptions?.(locals));
  });
}

function refuse(setting: string, expected: string): InfillError {
  return new InfillError("config", `"${setting}" must ${expected}`, { setting });
}
