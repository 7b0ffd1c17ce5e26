// Paths, literals and calls of helpers.
import type { Notes } from "../notes.js";
import {
  arithmetic,
  type Constant,
  call,
  type Expr,
  literal,
  member,
  NULL,
  named,
  object,
  orElse,
  toName,
} from "../write/expression.js";
import { usualMeaning } from "./helpers.js";
import { BACKTICKS } from "./mandrill.js";
import { type Call, isPath, type Node, type Path, spellingOf } from "./parse.js";
import { type Context, follow, loopValue, read, type Scope } from "./scope.js";

const FORMATTER = /format|date|time|moment|money|currency|price|number|fixed|truncate/i;
/** Transformers of `standard()` that a host may well have as helpers. */
const BUILT_IN = /^(?:date|now|url|file|range|pick|int|maybe|unique)$/;
const LOOP_VALUES = ["index", "key", "first", "last"];

export class Values {
  constructor(readonly notes: Notes) {}

  note(message: string, node: Node): void {
    this.notes.add(message, this.notes.offsetOf(node.loc.start));
  }

  noteOnce(message: string, node: Node): void {
    this.notes.addOnce(message, this.notes.offsetOf(node.loc.start));
  }

  /** An argument. `isTest` says that only its being yes or no matters. */
  of(node: Node, scope: Scope, isTest = false): Expr {
    if (isPath(node)) return this.#path(node, scope);
    if (node.type === "SubExpression") return this.helper(node as Call, scope, isTest);
    return literal((node as { value?: Constant }).value ?? null);
  }

  /** What a mustache or a section names. Here a literal is a key, as in `{{"first name"}}`. */
  head(node: Call, scope: Scope): Expr {
    if (node.params.length || node.hash) return this.helper(node, scope, false);
    if (isPath(node.path)) return this.#path(node.path, scope);
    return read(scope.contexts[0] as Context, [spellingOf(node.path)]);
  }

  hash({ hash }: Pick<Call, "hash">, scope: Scope): [string, Expr][] {
    return (hash?.pairs ?? []).map(({ key, value }) => [key, this.of(value, scope)]);
  }

  helper(node: Call, scope: Scope, isTest: boolean): Expr {
    const name = spellingOf(node.path);
    const takesTests = isTest && /^(?:and|or|not)$/.test(name);
    const args = node.params.map((param) => this.of(param, scope, takesTests));
    const [owner, key] = args;
    if (name === "lookup" && owner && key) return member(owner, key);
    const usual = node.hash ? undefined : usualMeaning(name, args, isTest);
    if (usual && name === BACKTICKS) return usual;
    if (usual) {
      this.noteOnce(
        `The helper "${name}" is written with its usual meaning: check that yours has it`,
        node,
      );
      return usual;
    }
    const callee = name.split(".").map(toName).join(".");
    this.noteOnce(
      BUILT_IN.test(callee)
        ? `Infill has a "${callee}" of its own, which may differ from your helper. If so, give yours another name`
        : `The helper "${name}" is not built in: give the engine a transformer "${callee}"`,
      node,
    );
    const options = this.hash(node, scope);
    // A missing argument would skip the call, which is right only for a helper that formats one value.
    const others = [...args.slice(1), ...options.map(([, value]) => value)];
    const formats =
      !isTest &&
      (!others.length || (FORMATTER.test(name) && others.every((value) => value.isPresent)));
    const given = formats ? args : args.map((arg) => orElse(arg, NULL));
    const last = object(options.map(([option, value]) => [option, orElse(value, NULL)]));
    return call(callee, options.length ? [...given, last] : given);
  }

  #path(path: Path, scope: Scope): Expr {
    if (path.data) return this.#dataPath(path, scope);
    const [first = "", ...rest] = path.parts;
    const isScoped = /^\.|^this\b/.test(path.original);
    const param = isScoped ? undefined : scope.params.get(first);
    if (param) return follow("opener" in param ? loopValue("key", param, scope) : param, rest);
    if (scope.contexts.slice(0, path.depth).some((it) => it.mayRepeat)) {
      this.note(
        "Where both loops stood at the same item, Handlebars took ../ one level further",
        path,
      );
    }
    const context = scope.contexts[path.depth];
    if (context) return read(context, path.parts);
    this.note(
      `${path.original} leads above the data, so it was always empty. It now reads the data`,
      path,
    );
    return read(scope.contexts.at(-1) as Context, path.parts);
  }

  #dataPath(path: Path, scope: Scope): Expr {
    const [first = "", ...rest] = path.parts;
    if (first === "root") return follow(named("$"), rest);
    if (first === "partial-block") {
      this.noteOnce(
        "Handlebars tested the page's content without its values, which now count",
        path,
      );
      return named("@content");
    }
    const loop = scope.loops[path.depth];
    if (LOOP_VALUES.includes(first) && (loop || !path.depth)) {
      return follow(loopValue(first, loop, scope), rest);
    }
    if (loop && (first === "number" || first === "even" || first === "odd")) {
      this.noteOnce(`@${first} is not Handlebars' own. It is written as Ghost means it`, path);
      const number = loopValue("number", loop, scope);
      if (first === "number") return number;
      return arithmetic(
        first === "odd" ? number : loopValue("index", loop, scope),
        "%",
        literal(2),
      );
    }
    this.noteOnce(`@${first} came from the host: put it in the data as "${first}"`, path);
    return follow(named("$"), path.parts);
  }
}
