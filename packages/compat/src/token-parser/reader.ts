import type { Bracket } from "./brackets.js";
import { Jsep } from "./jsep.js";
import { type Identifier, type Node, type Pieces, Refusal } from "./tree.js";

/** Stands in the expression for an inner bracket. Like all beyond ASCII, it may be in a name. */
const HOLE = "\uFFFC";

const NAME = /[\w$\u0080-\uFFFF]+/y;
/** What starts like a number, but goes on with an inner bracket. */
const COMPUTED_NUMBER = /\d+\uFFFC/y;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.))/gs;
const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);

/**
 * Reads the body of a bracket: jsep, with AngularJS's filters, assignments and objects. It is a
 * subclass because jsep's plugins would change the parser for all its users.
 */
export class Reader extends Jsep {
  readonly #holes = new Map<number, Bracket>();
  /** How much deeper the expression may nest. */
  #room: number;

  constructor(source: string, { start, bodyEnd, inner }: Bracket, room: number) {
    const texts = [{ end: start + 1 }, ...inner].map(({ end }, i) =>
      source.slice(end, inner[i]?.start ?? bodyEnd),
    );
    super(texts.join(HOLE));
    this.#room = room;
    let offset = -1;
    inner.forEach((bracket, i) => {
      offset += (texts[i] as string).length + 1;
      this.#holes.set(offset, bracket);
    });
  }

  read(): Node {
    const body: Node[] = [];
    do {
      this.gobbleSpaces();
      if (this.char && this.char !== ";") body.push(this.#filtered());
    } while (this.#take(";"));
    if (this.char) this.#unexpected();
    return body.length === 1 ? (body[0] as Node) : { type: "Statements", body };
  }

  override throwError(message: string): never {
    throw new Refusal(message);
  }

  override gobbleExpression(): Node | false {
    return this.#deeper(() => {
      const target = super.gobbleExpression();
      if (!target || !this.#take("=")) return target;
      return { type: "Assignment", target, value: this.#expression() };
    });
  }

  override gobbleBinaryOp(): string | false {
    const operator = super.gobbleBinaryOp();
    if (operator !== "|") return operator;
    this.index--;
    return false;
  }

  override gobbleToken(): Node | false {
    this.gobbleSpaces();
    if (this.#take("{")) return this.gobbleTokenProperty(this.#object());
    if (this.#ahead(COMPUTED_NUMBER)) return this.gobbleIdentifier();
    const isUnary = /[!+~-]/.test(this.char);
    return isUnary ? this.#deeper(() => super.gobbleToken()) : super.gobbleToken();
  }

  /** After a dot a name may start with a digit, as in `list.0`. */
  override gobbleIdentifier(): Identifier {
    this.gobbleSpaces();
    const start = this.index;
    this.index += (this.#ahead(NAME) ?? this.#unexpected()).length;
    return { type: "Identifier", pieces: this.#pieces(start, this.index) };
  }

  override gobbleStringLiteral(): Node {
    const start = this.index;
    super.gobbleStringLiteral();
    const pieces = this.#pieces(start + 1, this.index - 1);
    return { type: "Text", pieces: pieces.map(unescapePiece) };
  }

  override gobbleGroup(): Node {
    this.index++;
    const node = this.#filtered();
    return this.#take(")") ? node : this.#unexpected();
  }

  #filtered(): Node {
    let node = this.#expression();
    while (this.#take("|")) {
      const { pieces } = this.gobbleIdentifier();
      const args = [node];
      while (this.#take(":")) args.push(this.#expression());
      node = { type: "Filter", name: pieces, args };
    }
    return node;
  }

  /** Its members are keys and values in turn. */
  #object(): Node {
    const members: Node[] = [];
    while (!this.#take("}")) {
      const key: Node = /["']/.test(this.char)
        ? this.gobbleStringLiteral()
        : { type: "Text", pieces: this.gobbleIdentifier().pieces };
      if (!this.#take(":")) this.#unexpected();
      members.push(key, this.#expression());
      if (!this.#take(",") && this.char !== "}") this.#unexpected();
    }
    return { type: "Object", members };
  }

  #expression(): Node {
    return this.gobbleExpression() || this.#unexpected();
  }

  #deeper(gobble: () => Node | false): Node | false {
    if (--this.#room < 0) throw new Refusal("", "limit");
    const node = gobble();
    this.#room++;
    return node;
  }

  #pieces(from: number, to: number): Pieces {
    const pieces: (string | Bracket)[] = [];
    let rest = from;
    for (let at = from; at < to; at++) {
      const hole = this.#holes.get(at);
      if (!hole) continue;
      pieces.push(this.expr.slice(rest, at), hole);
      rest = at + 1;
    }
    return [...pieces, this.expr.slice(rest, to)];
  }

  #ahead(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    return pattern.exec(this.expr)?.[0];
  }

  #take(char: string): boolean {
    this.gobbleSpaces();
    if (this.char !== char) return false;
    this.index++;
    return true;
  }

  #unexpected(): never {
    const char = this.char === HOLE ? "[" : this.char;
    return this.throwError(char ? `Unexpected "${char}"` : "The expression ends too soon");
  }
}

function unescapePiece(piece: string | Bracket): string | Bracket {
  if (typeof piece !== "string") return piece;
  return piece.replace(ESCAPE, (_, hex: string | undefined, char: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES.get(char) ?? char),
  );
}
