import { readFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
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
import { findUnprotected } from "@infill/html";
import { logic } from "@infill/logic";
import { decodeTemplate, fromFolders } from "@infill/logic/folders";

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
  const engine = withLogic(
    base.extend({ escape: base.settings.escape ?? escapeHtml, ...settings }),
  );
  const views = new Map<string, Template>();
  const isEscapeChosen = "escape" in settings || base.settings.escape !== undefined;
  const warnOnce = isEscapeChosen ? undefined : warner();

  async function render(this: View | undefined, path: string, given: object): Promise<string> {
    // `_locals` is Express's note to itself: its contents have already been merged in.
    const { _locals, ...locals } = given as Locals;
    // The view knows the folders for sure, whereas a request's data may have replaced `settings`.
    const root = this?.root ?? (locals.settings as { views?: View["root"] } | undefined)?.views;
    const folders = [root ?? dirname(path)].flat();
    const key = [path, ...folders].join("\0");
    const isCached = locals.cache === true;
    const view = (isCached && views.get(key)) || (await compile(path, folders));
    if (isCached) views.set(key, view);
    return view.renderAsync(locals, renderOptions?.(locals));
  }

  async function compile(path: string, folders: readonly string[]): Promise<Template> {
    const source = decodeTemplate(await readFile(path), path, "view");
    const templates = fromFolders(folders, extname(path));
    const view = engine.compile(source, { name: path, templates });
    warnOnce?.(path, view);
    return view;
  }

  return callbackify(render);
}

/** What Express calls a view engine on. */
interface View {
  readonly root?: string | readonly string[];
}

/** Warns once for each view that has a token in a place which the default escape does not protect. */
function warner(): (path: string, view: Template) => void {
  const warned = new Set<string>();
  return (path, view) => {
    const found = warned.has(path) ? undefined : findUnprotected(view);
    if (!found) return;
    warned.add(path);
    const advice =
      'Add html() from @infill/html to the plugins, or set "escape" to keep things as they are';
    process.emitWarning(`${found.message}. ${advice}`, { code: "INFILL_UNPROTECTED" });
  };
}

/** Under `invalid: "keep"` tags are text unless the host has added the plugin itself. */
function withLogic(engine: Engine): Engine {
  const isLeftOff = engine.vocabulary.blocks.has("if") || engine.settings.invalid === "keep";
  return isLeftOff ? engine : engine.extend({ plugins: [logic()] });
}

function refuse(setting: string, expected: string): InfillError {
  return new InfillError("config", `"${setting}" must ${expected}`, { setting });
}
