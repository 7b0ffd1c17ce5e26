// Goes through an object template, whose strings are templates and whose keys may be directives.
import type { Clause, Key, Span, Tree } from "@infill/core";
import type { readObject } from "@infill/objects";
import { charge } from "../budget.js";
import { reportError } from "../problems/engine-errors.js";
import type { Site } from "../problems/report.js";
import { type Arm, walkArms } from "./branches.js";
import type { Context } from "./context.js";
import { demandKinds, demandPresent } from "./demand.js";
import { evaluate } from "./expression.js";
import { checkLiteralText } from "./foreign.js";
import { walkTree } from "./template.js";

export type Node = ReturnType<typeof readObject>;
type Text = Node & { type: "text" };
type Member = (Node & { type: "dictionary" })["members"][number];
export type Directive = Exclude<Member, { type: "field" }>;

/** A directive does what the block of its name does, and a little less in an engine without one. */
const PLAIN_CLAUSES: Readonly<Record<Directive["type"], Clause>> = {
  if: { optional: true, runs: "if-yes" },
  each: { input: ["list", "null"], runs: "for-each" },
};

export function directivesFrom(first: Directive): Directive[] {
  const all: Directive[] = [];
  for (let at: Directive | undefined = first; at; at = at.otherwise) all.push(at);
  return all;
}

export function clauseOfDirective({ type, follows }: Directive, own: Clause | undefined): Clause {
  return follows === "else" ? { runs: "otherwise" } : (own ?? PLAIN_CLAUSES[type]);
}

export class ObjectWalker {
  readonly #sites = new Map<Node["place"], Site>();
  readonly #top: Site;

  constructor(readonly context: Context) {
    this.#top = context.site;
  }

  /** With `isMerged`, the node's keys go beside those of the object around it. */
  walk(node: Node, isMerged = false): void {
    const { context } = this;
    charge(10);
    if (node.type === "text") {
      this.#walkText(node, isMerged ? "merged" : "value");
      return;
    }
    if (node.type === "dictionary") {
      for (const member of node.members)
        this.#walkMember(member, isMerged || node.members.length > 1);
      return;
    }
    const isEmpty = node.type === "constant" && (node.value ?? null) === null;
    if (isMerged && !isEmpty) {
      context.place = this.#enter("", node.place);
      context.report("syntax", { reason: "Only an object can be merged with the keys beside it" });
    }
    if (node.type === "list") for (const item of node.items) this.walk(item);
    else if (typeof node.value === "string")
      checkLiteralText(context, this.#enter(node.value, node.place));
  }

  #walkMember(member: Member, isMerged: boolean): void {
    const { context } = this;
    if (member.type === "field") {
      if (typeof member.key !== "string") this.#walkText(member.key, "key");
      this.walk(member.body);
      return;
    }
    const arms = directivesFrom(member).map((directive): Arm => {
      const { type, key, subject, alias, follows } = directive;
      return {
        name: `#${type}`,
        clause: clauseOfDirective(directive, context.block(type)),
        args: subject && follows !== "else" ? [subject] : [],
        alias,
        locate: () => {
          this.#read(key);
          return { start: 0, end: key.source.length };
        },
        walkBody: () => this.walk(directive.body, isMerged),
      };
    });
    context.flow.names.inside("block", () => walkArms(context, arms));
  }

  #walkText(text: Text, role: "key" | "value" | "merged"): void {
    const { context } = this;
    const tree = this.#read(text);
    const [token] = tree.tokens;
    const isWhole = token?.raw === text.source && token.expression.type !== "block";
    if (!isWhole || role === "key") {
      context.place = { start: 0, end: text.source.length };
      if (role === "merged")
        demandKinds(context, "#", ["object"], { type: [{ kind: "string" }], label: text.source });
      walkTree(context, tree);
      return;
    }
    context.place = token;
    if (token.expression.type === "literal") return;
    const value = evaluate(context, token.expression);
    demandPresent(context, value);
    if (role === "merged") demandKinds(context, "#", ["object", "null"], value);
  }

  /** Makes a string the site of problems, and reports those that the engine finds in it. */
  #read({ source, syntax, templates, place }: Text): Tree {
    const { context } = this;
    this.#enter(source, place);
    charge(100 + source.length);
    const options = { syntax, templates, name: this.#top.name };
    const { tree } = context.engine.parse(source, options);
    for (const included of tree.includes.values()) charge(included.source.length * 2);
    const errors = context.engine.check(source, options);
    for (const error of errors) reportError(error, tree, context.site, context.problems);
    context.includes = tree.includes;
    return tree;
  }

  #enter(source: string, place: Node["place"]): Span {
    let site = this.#sites.get(place);
    if (!site) {
      const path: Key[] = [];
      for (let at = place; at.parent; at = at.parent) path.unshift(at.key);
      site = {
        ...this.#top,
        source,
        within: { path, inKey: place.inKey, order: this.#sites.size },
      };
      this.#sites.set(place, site);
    }
    this.context.site = site;
    return { start: 0, end: source.length };
  }
}
