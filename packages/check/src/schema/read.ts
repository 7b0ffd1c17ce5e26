// JSON Schema to a type. Each keyword narrows what came before, and an unknown one narrows nothing.
import { charge, tooComplex } from "../budget.js";
import {
  ANY_LIST,
  ANY_OBJECT,
  isAbsent,
  type Lazy,
  lazy,
  NEVER,
  NULL,
  type Shape,
  type Type,
  UNKNOWN,
} from "../types/shape.js";
import { union } from "../types/union.js";
import { listIn, type Refine, refineList, refineObject } from "./containers.js";
import { References } from "./references.js";
import { ofType, ofValues, refineNumber, refineString } from "./scalars.js";
import { isKeywords, type Keywords, type Schema, toJsonSchema } from "./standard.js";

const MAX_NESTING = 200;
const STEPS_PER_SHAPE = 20;

const OF_OBJECTS = ["properties", "required", "additionalProperties", "patternProperties"];
const OF_LISTS = ["items", "prefixItems"];
/** A schema with only these adds nothing, so a recursive type keeps its identity through it. */
const LINKS = new Set(["$ref", "allOf", "anyOf", "oneOf", "nullable", "$schema", "$defs"]);

/** The type of the data. Without a schema it is unknown. */
export function readSchema(schema: Schema | undefined): Lazy {
  const root = schema === undefined ? true : toJsonSchema(schema);
  const references = new References(root);
  const done = new Map<Keywords, Type>();
  const open = new Set<Keywords>();

  const refine: Refine = (base, node) => {
    if (node === false) return NEVER;
    // A schema that is its own part, with no list or object between, says nothing more.
    if (!isKeywords(node) || open.has(node)) return base;
    const known = base === UNKNOWN && done.get(node);
    if (known) return known;
    if (open.size > MAX_NESTING) throw tooComplex();
    open.add(node);
    try {
      const type = apply(base, node);
      if (base === UNKNOWN) done.set(node, type);
      return type;
    } finally {
      open.delete(node);
    }
  };

  function apply(base: Type, node: Keywords): Type {
    charge((base.length + 1) * STEPS_PER_SHAPE);
    if (isKeywords(node.not) && !Object.keys(node.not).length) return NEVER;
    let type = node.type === undefined ? base : ofType(base, node.type);
    if (typeof node.$ref === "string") type = follow(type, references.resolve(node.$ref));
    for (const part of listIn(node.allOf)) type = refine(type, part);
    for (const choices of [listIn(node.anyOf), listIn(node.oneOf)]) {
      if (choices.length) type = union(choices.map(refine.bind(null, type)));
    }
    if (Array.isArray(node.enum)) type = ofValues(type, listIn(node.enum));
    if (node.const !== undefined) type = ofValues(type, [node.const]);
    if (Object.keys(node).some((keyword) => !LINKS.has(keyword))) {
      charge(type.length * STEPS_PER_SHAPE);
      type = type.flatMap((shape) => refineShape(implied(shape, node), node, refine) ?? []);
    }
    return node.nullable === true ? union([type, NULL]) : type;
  }

  /** What is not in the document may bring any field, so it leaves an object open. */
  function follow(base: Type, target: unknown): Type {
    if (target !== undefined) return refine(base, target);
    return base.map((shape) => ({ ...shape, isIncomplete: true }));
  }

  return lazy(() => refine(UNKNOWN, root));
}

/** People leave out `type` where `properties` or `items` make it plain. */
function implied(shape: Shape, node: Keywords): Shape {
  if (shape.kind !== "unknown") return shape;
  if (OF_OBJECTS.some((keyword) => typeof node[keyword] === "object")) {
    return { ...ANY_OBJECT, isIncomplete: shape.isIncomplete };
  }
  return OF_LISTS.some((keyword) => keyword in node) ? ANY_LIST : shape;
}

function refineShape(given: Shape, node: Keywords, refine: Refine): Shape | undefined {
  if (isAbsent(given) || given.kind === "boolean") return given;
  const shape = { ...given, notes: given.notes ? { ...given.notes, ...node } : node };
  switch (shape.kind) {
    case "number":
      return refineNumber(shape, node);
    case "string":
      return refineString(shape, node);
    case "list":
      return refineList(shape, node, refine);
    case "object":
      return refineObject(shape, node, refine);
    default:
      return shape;
  }
}
