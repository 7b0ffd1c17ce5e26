// What a block gives depends on where it stands: as a value, among elements or among keys.
import { type Engine, whenReady } from "@infill/core";
import { compileEach, compileIf } from "./block.js";
import { CONTAINER_STEPS } from "./cost.js";
import { type Entry, findUnmergeable, spread, toObject } from "./entries.js";
import { type Fill, flatten, located, type Setup, Splice, toArray } from "./fill.js";
import { compileFixed, hasFixedKeys } from "./fixed.js";
import { compileConstant, compileLeaf, compileText } from "./leaf.js";
import { OMITTED } from "./omit.js";
import { keyOf, misfit } from "./place.js";
import { compileTask, together } from "./together.js";
import {
  type Block,
  branchesOf,
  type Field,
  type List,
  type Node,
  soleBlock,
  type Text,
} from "./tree.js";

/** Compiles a node that gives one value, or `OMITTED`. */
export function compileValue(node: Node, setup: Setup): Fill {
  if (node.type === "constant") return compileConstant(node.value, node.place);
  if (node.type === "text") return compileLeaf(node, setup);
  if (node.type === "list") return compileList(node, setup);
  if (hasFixedKeys(node)) return compileFixed(node, setup, compileValue);

  const block = soleBlock(node);
  if (block && !givesObject(node)) return compileBlockValue(block, setup);
  const members = compileMembers(node, false, setup);
  return located(node.place, (scope) =>
    whenReady(members(scope), (entries) => toObject(flatten(entries) as Entry[], scope)),
  );
}

function compileList({ items, place }: List, setup: Setup): Fill {
  const elements = compileSplice(items, setup, compileElement);
  return located(place, (scope) => whenReady(elements(scope), toArray));
}

/** False for an object that only stands in for the array or the value of its one block. */
function givesObject(node: Node): boolean {
  const block = soleBlock(node);
  if (!block) return node.type === "dictionary";
  return branchesOf(block).every(({ type, body }) => type === "if" && givesObject(body));
}

function compileBlockValue(block: Block, setup: Setup): Fill {
  const asValue = (body: Node): Fill => compileValue(body, setup);
  if (block.type === "if") return compileIf(block, setup, asValue);
  const compileItem = soleBlock(block.body)?.type === "each" ? compileValue : compileElement;
  const loop = compileEach(block, setup, (body) => compileItem(body, setup), asValue);
  return (scope) =>
    whenReady(loop(scope), (result) => (result instanceof Splice ? toArray(result) : result));
}

/** Compiles a node that gives any number of elements. */
function compileElement(node: Node, setup: Setup): Fill {
  const block = soleBlock(node);
  if (!block) return compileValue(node, setup);
  const spliced = (body: Node): Fill =>
    body.type === "list"
      ? compileSplice(body.items, setup, compileElement)
      : compileElement(body, setup);
  if (block.type === "if") return compileIf(block, setup, spliced);
  return compileEach(block, setup, (body) => compileElement(body, setup), spliced);
}

/** Compiles a node that gives any number of entries. */
function compileMembers(node: Node, isLooped: boolean, setup: Setup): Fill {
  const problem = findUnmergeable(node);
  if (problem) throw problem;
  if (node.type !== "dictionary") {
    const fill = compileValue(node, setup);
    return (scope) => whenReady(fill(scope), (value) => spread(value, node.place, isLooped));
  }
  return compileSplice(node.members, setup, (member) => {
    if (member.type === "field") return compileField(member, isLooped, setup);
    const once = (body: Node): Fill => compileMembers(body, isLooped, setup);
    if (member.type === "if") return compileIf(member, setup, once);
    const looped = (body: Node): Fill => compileMembers(body, true, setup);
    const keep = (kept: unknown): unknown => spread(kept, member.key.place, isLooped);
    return compileEach(member, setup, looped, once, keep);
  });
}

function compileField({ key, body }: Field, isLooped: boolean, setup: Setup): Fill {
  const isLiteral = typeof key === "string";
  const place = keyOf(body.place);
  const isGenerated = isLooped || !isLiteral;
  const isSilent = !isLiteral && writesNothing(key, setup.engine);
  const tasks = [
    compileTask(setup, () => (isLiteral ? compileConstant(key, place) : compileText(key, setup))),
    compileTask(setup, () => compileValue(body, setup)),
  ];
  return (scope) =>
    whenReady(together(tasks, scope), ([name, value]): Entry | typeof OMITTED => {
      // It would be harmless here, but not in the next careless merge of the result.
      if (name === "__proto__" && !isLiteral) throw misfit("A key may not become __proto__", place);
      return value === OMITTED || isSilent
        ? OMITTED
        : { key: name as string, value, place, isGenerated };
    });
}

/** A key that is only a comment or a `#set` is there for that, and makes no entry. */
function writesNothing({ source, tokens: [token] }: Text, { vocabulary }: Engine): boolean {
  if (token?.raw !== source || token.expression.type !== "block") return false;
  const block = vocabulary.blocks.get(token.expression.name)?.value;
  return !!block?.sets || block?.takes === "comment";
}

function compileSplice<Part>(
  parts: readonly Part[],
  setup: Setup,
  compile: (part: Part, setup: Setup) => Fill,
): Fill<Splice> {
  const tasks = parts.map((part) => compileTask(setup, () => compile(part, setup)));
  return (scope) => {
    scope.charge(CONTAINER_STEPS + tasks.length);
    return whenReady(together(tasks, scope), (items) => new Splice(items));
  };
}
