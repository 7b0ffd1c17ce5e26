// Gives each token the escape for its place, and copies each include for each place that it is in.
import {
  type Branch,
  eachToken,
  isRaw,
  type RewriteContext,
  type Token,
  type Tree,
  walk,
} from "@infill/core";
import { escapeFor, heldEscapeFor, inText, rawEscapeFor } from "./escape/build.js";
import { type Escape, refuse } from "./escape/layer.js";
import { planFor } from "./escape/plan.js";
import { encodingsIn } from "./follow/encoding.js";
import type { Copy, Problem, Site, Sites } from "./follow/flow.js";
import { follow } from "./follow/follow.js";
import { spanOf } from "./follow/tokens.js";
import { placeOf } from "./read/place.js";
import { explainSeparator } from "./separator.js";

export function rewrite(root: Tree, { engine, report }: RewriteContext, allowsRaw: boolean): Tree {
  const flow = follow(root, engine);
  const problems = [...flow.problems, ...(allowsRaw ? [] : rawTokensIn(root))];
  const isSound = !flow.problems.length;
  const encodingOf = encodingsIn(root, engine);
  const labels = labelsOf(flow.copies.values());

  function escapeOf(token: Token, site: Site | undefined): Escape {
    // No way leads to it, or it is in a body that is never printed.
    if (!site?.entry.length) return inText;
    const encoding = encodingOf(token.expression);
    const refusal = explainSeparator(token, site.entry);
    const plan = refusal ? { refusal } : planFor(site.entry, site.sequel);
    if (isRaw(token)) return rawEscapeFor(Array.isArray(plan) ? plan : [], encoding);
    if (plan && !("refusal" in plan)) {
      return flow.printsHeld.has(token) ? heldEscapeFor(plan) : escapeFor(plan, encoding);
    }
    const reason = plan?.refusal ?? explainDoubt(site);
    if (site.prints && isSound) problems.push({ ...spanOf(token), reason, tree: site.tree });
    return () => refuse(reason);
  }

  function rewriteToken(token: Token, sites: Sites): Token {
    const site = sites.get(token) ?? flow.heldSites.get(token);
    const { expression } = token;
    const placed = { ...token, escape: escapeOf(token, site) };
    if (expression.type !== "block") return placed;
    const branches = expression.branches.map((branch, index) => ({
      ...branch,
      ...(!index && site?.included && { label: labels.get(site.included) }),
      parts: branch.parts.map((part) =>
        typeof part === "string" ? part : rewriteToken(part, sites),
      ),
    })) as Branch[] as [Branch];
    return { ...placed, expression: { ...expression, branches } };
  }

  const includes = new Map<string, Tree>();
  const rewriteTree = (tree: Tree, sites: Sites): Tree => ({
    ...tree,
    includes,
    tokens: tree.tokens.map((token) => rewriteToken(token, sites)),
  });
  const rewritten = rewriteTree(root, flow.sites);
  for (const [copy, label] of labels) includes.set(label, rewriteTree(copy.tree, copy.sites));
  for (const [label, tree] of root.includes) {
    if (!includes.has(label)) includes.set(label, rewriteTree(tree, new Map()));
  }
  for (const { tree, ...problem } of withoutRepeats(problems)) report(problem, tree);
  return rewritten;
}

/** The first copy of a template keeps its label. */
function labelsOf(copies: Iterable<Copy>): Map<Copy, string> {
  const labels = new Map<Copy, string>();
  const taken = new Set<string>();
  for (const copy of copies) {
    labels.set(copy, taken.has(copy.label) ? `${copy.label}\0${labels.size}` : copy.label);
    taken.add(copy.label);
  }
  return labels;
}

function explainDoubt({ entry }: Site): string {
  const [one, two] = new Set(entry.map(placeOf));
  const places = two ? `in ${one} or in ${two}` : `in different parts of ${one}`;
  return `Depending on what comes before it, this value is ${places}. Move it into each branch`;
}

/** Anywhere in a token, since `raw` that is not last would look as if it worked. */
function rawTokensIn(root: Tree): Problem[] {
  const problems: Problem[] = [];
  const reason = '"raw" is turned off here: a value is always escaped';
  for (const tree of [root, ...root.includes.values()]) {
    eachToken(tree.tokens, (token) => {
      const { expression } = token;
      const own =
        expression.type === "block" ? expression.branches.flatMap((it) => it.args) : [expression];
      for (const node of own) {
        walk(node, (step) => {
          if (step.type !== "filter" || step.name !== "raw") return;
          problems.push({ ...spanOf(token), reason, tree });
        });
      }
    });
  }
  return problems;
}

function withoutRepeats(problems: readonly Problem[]): Iterable<Problem> {
  return new Map(problems.map((it) => [`${it.tree.name} ${it.start} ${it.reason}`, it])).values();
}
