import type {
  Block,
  Description,
  Engine,
  Parameter,
  Plugin,
  Scope,
  Span,
  Token,
  Tree,
  Vocabulary,
} from "@infill/core";
import { findDefinition } from "@infill/core";
import { Flow } from "../flow/flow.js";
import type { MessageId } from "../problems/english.js";
import type { Fixer } from "../problems/fixes.js";
import type { Params } from "../problems/problem.js";
import type { Report, Site } from "../problems/report.js";
import type { Dialect } from "../source/dialect.js";
import type { Type } from "../types/shape.js";

/** An editor writes this name at the cursor, to learn what may stand there. */
export const PROBE = "infillCursor0";

/** The kind of place where the probe was met. */
export type Probed =
  | { readonly at: "name" }
  | { readonly at: "member" | "filter" | "compared"; readonly of: Type }
  | { readonly at: "argument" | "option"; readonly parameter: Parameter };

/** What one checker knows, whatever it checks. */
export interface Setup {
  readonly engine: Engine;
  /** Of the engine's own syntax, in which included templates are written. */
  readonly dialect: Dialect;
  readonly hasSchema: boolean;
}

/** One check in progress. */
export class Context {
  readonly flow: Flow;
  readonly engine: Engine;
  /** The token or tag that is being checked. */
  place: Span = { start: 0, end: 0 };
  includes: Tree["includes"] = new Map();
  /** The includes that are being walked, outermost first, with the types of their arguments. */
  readonly including: { readonly label: string; readonly args: readonly Type[] }[] = [];
  /** True once a transformer has been called that may remember any name. */
  anyNameMayExist = false;
  /** What a parameter's own check has said of a literal, since asking may be slow. */
  readonly verdicts = new Map<Parameter, Map<string, Error | undefined>>();
  readonly hints = new Map<string, string | undefined>();
  /** Only where a plugin has given the tokens escapes of their own. */
  escapes: ReadonlyMap<string, readonly NonNullable<Token["escape"]>[]> | undefined;
  onProbe: ((probed: Probed) => void) | undefined;

  constructor(
    readonly setup: Setup,
    data: Type,
    /** For reading numbers and judging arguments. Nothing is rendered in it. */
    readonly scope: Scope,
    readonly problems: Report,
    public site: Site,
  ) {
    this.flow = new Flow(data);
    this.engine = setup.engine;
  }

  report(id: MessageId, params: Params, fix?: Fixer): void {
    this.problems.add(this.site, this.place, { id, params, fix });
  }

  /** Reports what takes data to go wrong, and so cannot in a branch that no data reaches. */
  reportIfReached(id: MessageId, params: Params, fix?: Fixer): void {
    if (!this.flow.isDead) this.report(id, params, fix);
  }

  /** Whose a name is: the syntax's own definition comes before the engine's. */
  ownerOf(kind: keyof Vocabulary, name: string): Plugin | undefined {
    return findDefinition(kind, name, this.site.dialect.syntax, this.engine.vocabulary)?.owner;
  }

  describe(kind: "filters" | "transformers", name: string): Description {
    const all = this.ownerOf(kind, name)?.describes?.[kind] ?? {};
    return (Object.hasOwn(all, name) && all[name]) || {};
  }

  block(name: string): Block | undefined {
    return this.ownerOf("blocks", name)?.blocks?.[name];
  }
}
