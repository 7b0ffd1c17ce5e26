import { advised } from "../explain/advice.js";
import { Origin, onTheWay, shorten } from "../explain/origin.js";
import { suggest } from "../explain/suggest.js";
import type { Templates } from "../model/block.js";
import type { Engine } from "../model/engine.js";
import { type ErrorCode, type ErrorDetails, InfillError } from "../model/error.js";
import type { CompileOptions } from "../model/options.js";
import type { Syntax, SyntaxProblem } from "../model/syntax.js";
import type { Branch, Span, Tree } from "../model/tree.js";
import { findDefinition } from "../model/vocabulary.js";
import { walk } from "../model/walk.js";
import { mostMemory, shareRepeated } from "./memory.js";

/** What an include counts towards `limits.source` besides its text, so that their number is bounded. */
const CHARACTERS_PER_INCLUDE = 256;

type Source = Pick<Tree, "source" | "name" | "way">;

/** Reads a template and all that it includes. `report` takes each problem, and may throw it. */
export class TreeReader {
  /** For each include, whether its source is still the one that was read. */
  #stillSame: (() => boolean)[] | undefined;
  #origins: Map<Source, Origin> | undefined;
  #size = 0;
  #memory = 0;

  constructor(
    readonly engine: Engine,
    readonly options: CompileOptions | undefined,
    readonly report: (error: InfillError) => void,
  ) {}

  read(source: string): Tree {
    const { settings, vocabulary } = this.engine;
    const syntax = this.options?.syntax ?? settings.syntax;
    const includes = new Map<string, Tree>();
    const tree = this.#parse({ source, name: this.options?.name }, syntax, includes);
    if (vocabulary.blocks.size || syntax.blocks) {
      this.#link(tree, syntax, includes);
      // The map grows as it is gone through, so each template is reached by its shortest way.
      for (const included of includes.values()) this.#link(included, settings.syntax, includes);
    }
    return tree;
  }

  /** The tree as the plugins' `rewrite` hooks leave it. */
  rewrite(read: Tree): Tree {
    const { engine } = this;
    let tree = read;
    for (const plugin of engine.plugins) {
      if (!plugin.rewrite) continue;
      const report = (problem: SyntaxProblem, where: Tree): void => this.#problem(problem, where);
      tree = plugin.rewrite(tree, { engine, report }) ?? tree;
    }
    return tree;
  }

  isCurrent(): boolean {
    return this.#stillSame?.every((isSame) => isSame()) ?? true;
  }

  /** An error in a template, with the way to it. */
  error(
    where: Source,
    span: Span,
    code: ErrorCode,
    reason: string,
    details?: ErrorDetails & ErrorOptions,
  ): InfillError {
    return this.#originOf(where).error(code, reason, span, onTheWay(where, details));
  }

  #parse(where: Source, syntax: Syntax, includes: Tree["includes"]): Tree {
    const { source, name, way } = where;
    const { settings, vocabulary } = this.engine;
    const { limits } = settings;
    if (typeof source !== "string") {
      throw new InfillError("config", "A template must be a string", { template: name });
    }
    this.#size += source.length + (way ? CHARACTERS_PER_INCLUDE : 0);
    if (this.#size > limits.source) {
      const setting = "limits.source";
      const reason = `The template is too long (${setting} is ${limits.source})`;
      throw new InfillError("limit", reason, { template: name, setting });
    }
    const lenient = settings.invalid === "keep";
    const report = (problem: SyntaxProblem): void => {
      if (!lenient || problem.code === "limit") this.#problem(problem, where);
    };
    const most = mostMemory(limits);
    const count = (size: number): void => {
      this.#memory += size;
      if (this.#memory <= most) return;
      const setting = "limits.source";
      const reason = `The template has too many tokens (${setting} is ${limits.source})`;
      throw new InfillError("limit", reason, { template: name, setting });
    };
    const tokens = syntax.parse(source, {
      depth: limits.depth,
      lenient,
      report,
      count,
      vocabulary,
    });
    return { source, name, tokens: shareRepeated(tokens), includes, way };
  }

  #problem(problem: SyntaxProblem, where: Source): void {
    const { code = "syntax", suggestion } = problem;
    const origin = this.#originOf(where);
    const related = problem.related?.map((span) => ({ note: span.note, ...origin.locate(span) }));
    const text = where.source.slice(problem.start, problem.end);
    const details = { suggestion, ...(related && { related }) };
    const explanation = advised([problem.reason, details], code, text, this.engine);
    this.report(this.error(where, problem, code, ...explanation));
  }

  /** Reads the templates that a tree names and that have not been read yet. */
  #link(tree: Tree, syntax: Syntax, includes: Map<string, Tree>): void {
    for (const token of tree.tokens) {
      walk(token.expression, (node) => {
        if (node.type !== "block") return;
        const block = findDefinition("blocks", node.name, syntax, this.engine.vocabulary)?.value;
        const [opener] = node.branches;
        if (block?.takes !== "template" || includes.has(opener.label as string)) return;
        this.#include(opener, [this.options?.templates, block.templates], tree, includes);
      });
    }
  }

  #include(
    { label = "", tag }: Branch,
    stores: readonly (Templates | undefined)[],
    from: Tree,
    includes: Map<string, Tree>,
  ): void {
    const find = (): Source | undefined => {
      const found = stores[0]?.get(label) ?? stores[1]?.get(label) ?? undefined;
      if (typeof found === "string") return { source: found, name: label };
      if (found === undefined || typeof found.source === "string") return found;
      const reason = `The source of "${shorten(label)}" must be a string, and not a promise of one`;
      throw new InfillError("config", reason, { setting: "templates" });
    };
    const { limits, syntax } = this.engine.settings;
    const place = { note: "included from", ...this.#originOf(from).locate(tag) };
    const way = [place, ...(from.way ?? [])];
    if (way.length > limits.depth) {
      const reason = `Includes are nested over ${limits.depth} deep`;
      throw this.error(from, tag, "limit", reason, { setting: "limits.depth" });
    }
    let found: Source;
    try {
      found = find() ?? refuseUnknown(label, stores);
    } catch (cause) {
      this.report(this.#unreadable(cause, label, from, tag));
      return;
    }
    this.#stillSame ??= [];
    this.#stillSame.push(() => attempt(find)?.source === found.source);
    includes.set(label, this.#parse({ ...found, way }, syntax, includes));
  }

  #unreadable(cause: unknown, label: string, from: Tree, tag: Span): InfillError {
    if (cause instanceof InfillError && cause.line) return cause;
    if (cause instanceof InfillError)
      return this.error(from, tag, cause.code, cause.reason, { ...cause });
    const reason = `"${shorten(label)}" cannot be read: ${cause instanceof Error ? cause.message : cause}`;
    return this.error(from, tag, "unknown-template", reason, { cause });
  }

  #originOf(where: Source): Origin {
    this.#origins ??= new Map();
    const origin = this.#origins.get(where) ?? new Origin(where.source, where.name);
    this.#origins.set(where, origin);
    return origin;
  }
}

function refuseUnknown(label: string, stores: readonly (Templates | undefined)[]): never {
  const known = stores.flatMap((store) => [...(store?.keys?.() ?? [])]);
  const details = { suggestion: suggest(label, known) };
  throw new InfillError("unknown-template", `Unknown template "${shorten(label)}"`, details);
}

/** A template that can no longer be read has changed. Compiling anew tells why. */
function attempt(find: () => Source | undefined): Source | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}
