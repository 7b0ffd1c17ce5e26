import type { Expression, Step, Syntax, Token } from "@infill/core";
import { call, callWith, literal } from "../shared/expressions.js";
import { type Bracket, findBrackets, tooDeep } from "./brackets.js";
import { KEYWORDS } from "./names.js";
import { BINARY, UNARY } from "./operators.js";
import { Reader } from "./reader.js";
import { type Node, type Pieces, Refusal } from "./tree.js";

/** Reads each `[expression]` into the core's tree, as calls of the syntax's own transformers. */
export const parse: Syntax["parse"] = (source, options) =>
  findBrackets(source, options).flatMap((bracket) => {
    try {
      return toToken(source, bracket, options.depth);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const reason = error.code === "limit" ? tooDeep(options.depth) : error.message;
      options.report({ code: error.code, reason, start: bracket.start, end: bracket.end });
      return [];
    }
  });

/** `room` is how much deeper the tree may nest, inner brackets included. */
function toToken(source: string, bracket: Bracket, room: number): Token {
  const { start, end } = bracket;
  const expression = translate(new Reader(source, bracket, room).read(), source, room);
  return { raw: source.slice(start, end), start, end, expression };
}

function translate(node: Node, source: string, room: number): Expression {
  if (room <= 0) throw new Refusal("", "limit");
  const of = (child: Node): Expression => translate(child, source, room - 1);
  const text = (pieces: Pieces): Expression => {
    if (pieces.length === 1) return literal(pieces[0] as string);
    const parts = pieces.map((p) => (typeof p === "string" ? p : toToken(source, p, room - 1)));
    return { type: "text", parts };
  };

  switch (node.type) {
    case "Literal":
      return literal(node.value);
    case "Text":
      return text(node.pieces);
    case "Identifier": {
      if (node.pieces.length > 1) return call("named", text(node.pieces));
      const name = node.pieces[0] as string;
      return KEYWORDS.has(name) ? call("named", literal(name)) : { type: "path", keys: [name] };
    }
    case "MemberExpression":
      return call("member", of(node.object), text(node.property.pieces));
    case "CallExpression": {
      const { callee } = node;
      const args = node.arguments.map(of);
      if (callee.type === "MemberExpression") {
        return callWith("method", [of(callee.object), text(callee.property.pieces), ...args]);
      }
      return callWith("apply", [of(callee), ...args]);
    }
    case "UnaryExpression":
      return call("unary", operatorOf(node, UNARY), of(node.argument));
    case "BinaryExpression":
      if (node.operator === "&&" || node.operator === "||") {
        return shortCircuit(of(node.left), node.operator === "||", of(node.right));
      }
      return call("binary", operatorOf(node, BINARY), of(node.left), of(node.right));
    case "ConditionalExpression": {
      const choice: Step = { type: "choice", yes: of(node.consequent), no: of(node.alternate) };
      return { type: "chain", operand: call("truthy", of(node.test)), steps: [choice] };
    }
    case "Object":
      return callWith("object", node.members.map(of));
    case "Assignment":
      return callWith("assign", [of(node.value), ...namesOf(node.target).map(text)]);
    case "Filter":
      return callWith("filter", [text(node.name), ...node.args.map(of)]);
    case "Statements":
      return callWith("last", node.body.map(of));
    default:
      // A plugin that the host has given to jsep may add nodes.
      throw new Refusal("This kind of expression is not supported");
  }
}

function operatorOf(
  { operator }: { operator: string },
  known: ReadonlyMap<string, unknown>,
): Expression {
  if (known.has(operator)) return literal(operator);
  throw new Refusal(`Unknown operator "${operator}"`);
}

/** The core's fallback is its lazy operator. Boxes carry `null` and `undefined` through it. */
function shortCircuit(left: Expression, stopsOn: boolean, right: Expression): Expression {
  const steps: Step[] = [
    { type: "fallback", operand: call("box", right) },
    { type: "key", key: literal(0) },
  ];
  return { type: "chain", operand: call("boxIf", left, literal(stopsOn)), steps };
}

/** The keys of the path that an assignment sets. */
function namesOf(target: Node): Pieces[] {
  const names: Pieces[] = [];
  let node = target;
  for (; node.type === "MemberExpression"; node = node.object) names.push(node.property.pieces);
  if (node.type !== "Identifier") throw new Refusal("Only a name or a path can be assigned to");
  return [node.pieces, ...names.reverse()];
}
