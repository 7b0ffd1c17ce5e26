import { compileEach, compileIf } from "./block.js";
import { type Entry, findUnmergeable, spread, toObject } from "./entries.js";
import {
  CONTAINER_STEPS,
  type Fill,
  fillAll,
  flatten,
  located,
  type Setup,
  Splice,
  whenReady,
} from "./fill.js";
import { compileFixed, hasFixedKeys } from "./fixed.js";
import { compileLeaf, compileText } from "./leaf.js";
import { OMITTED } from "./omit.js";
import { misfit } from "./place.js";
import { type Block, type Field, type List, type Node, soleBlock } from "./tree.js";

// What a block gives depends on where it stands: as a value, among elements or among keys.

/** Compiles a node that gives one value, or `OMITTED`. */
export function compileValue(node: Node, setup: Setup): Fill {
  if (node.type === "text") return compileLeaf(node, setup);
  if (node.type === "constant") {
    const { value } = node;
    if (typeof value !== "string") return () => value;
    return located(node.place, (scope) => {
      scope.emit(value.length);
      return value;
    });
  }
  if (node.type === "list") {
    const elements = compileElements(node, setup);
    return located(node.place, (scope) => whenReady(elements(scope), flatten));
  }
  if (hasFixedKeys(node)) return compileFixed(node, (body) => compileValue(body, setup));

  const block = soleBlock(node);
  if (block && !isDictionary(node)) return compileBlockValue(block, setup);
  const members = compileMembers(node, false, setup);
  return located(node.place, (scope) =>
    whenReady(members(scope), (entries) => toObject(flatten([entries]) as Entry[], scope)),
  );
}

/** Whether a node gives an object, as opposed to standing in for the value of its only block. */
function isDictionary(node: Node): boolean {
  const block = soleBlock(node);
  return block ? block.type === "if" && isDictionary(block.body) : node.type === "dictionary";
}

function compileBlockValue(block: Block, setup: Setup): Fill {
  const { body, key } = block;
  if (block.type === "if") return compileIf(block, compileValue(body, setup), setup);
  const item = (soleBlock(body)?.type === "each" ? compileValue : compileElement)(body, setup);
  const loop = compileEach(block, item, setup, (written) => ({ [key.source]: written }));
  return (scope) =>
    whenReady(loop(scope), (result) => (result instanceof Splice ? flatten(result.items) : result));
}

function compileElements({ items }: List, setup: Setup): Fill<unknown[]> {
  const fills = items.map((item) => compileElement(item, setup));
  return (scope) => {
    scope.charge(CONTAINER_STEPS + fills.length);
    return fillAll(fills, scope);
  };
}

/** Compiles a node that gives any number of elements. */
function compileElement(node: Node, setup: Setup): Fill {
  const block = soleBlock(node);
  if (!block) return compileValue(node, setup);
  const { body, key } = block;
  if (block.type === "each") {
    const item = compileElement(body, setup);
    return compileEach(block, item, setup, (written) => ({ [key.source]: written }));
  }
  const spliced = body.type === "list" && toSplice(compileElements(body, setup));
  return compileIf(block, spliced || compileElement(body, setup), setup);
}

/** Compiles a node that gives any number of entries. */
function compileMembers(node: Node, isLooped: boolean, setup: Setup): Fill {
  const problem = findUnmergeable(node);
  if (problem) throw problem;
  if (node.type !== "dictionary") {
    const fill = compileValue(node, setup);
    return (scope) => whenReady(fill(scope), (value) => spread(value, node.place, isLooped));
  }
  const fills = node.members.map((member) => {
    if (member.type === "field") return compileField(member, isLooped, setup);
    const body = compileMembers(member.body, isLooped || member.type === "each", setup);
    if (member.type === "if") return compileIf(member, body, setup);
    const { source, place } = member.key;
    return compileEach(member, body, setup, (kept) => spread({ [source]: kept }, place, isLooped));
  });
  return toSplice((scope) => {
    scope.charge(CONTAINER_STEPS + fills.length);
    return fillAll(fills, scope);
  });
}

function compileField({ key, body }: Field, isLooped: boolean, setup: Setup): Fill {
  const isLiteral = typeof key === "string";
  const place = isLiteral ? { ...body.place, inKey: true } : key.place;
  const isGenerated = isLooped || !isLiteral;
  const fillKey = isLiteral
    ? compileValue({ type: "constant", value: key, place }, setup)
    : compileText(key, setup);
  const fills = [fillKey, compileValue(body, setup)];
  return (scope) =>
    whenReady(fillAll(fills, scope), ([name, value]): Entry | typeof OMITTED => {
      // It would be harmless here, but not in the next careless merge of the result.
      if (name === "__proto__" && !isLiteral) throw misfit("A key may not become __proto__", place);
      return value === OMITTED ? value : { key: name as string, value, place, isGenerated };
    });
}

function toSplice(fill: Fill<unknown[]>): Fill {
  return (scope) => whenReady(fill(scope), (items) => new Splice(items));
}
