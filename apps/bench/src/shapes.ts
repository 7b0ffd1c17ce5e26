/** Literal text and dotted paths, by turns. Each library's template is written from these. */
export interface Shape {
  readonly name: string;
  readonly pieces: readonly string[];
}

const shape = (name: string, source: string): Shape => ({ name, pieces: source.split(/[<>]/) });

const PROSE = "Thank you for shopping with us. Keep this message until your parcel has come. ";
const ROW = "<order.id>;<user.name>;<user.address.city>;<order.total>;<shop.name>;";

export const SHAPES: readonly Shape[] = [
  shape(
    "six nested paths",
    "Hi <user.name>, order <order.id> of <order.total> from <shop.name> is on its way to " +
      "<user.address.street>, <user.address.city>.",
  ),
  shape("one name", "Welcome back, <name>!"),
  shape(
    "4 kB of prose, three paths",
    `Dear <user.name>,\n${PROSE.repeat(50)}<order.id> <shop.name>`,
  ),
  shape("fifty dense paths", ROW.repeat(10)),
];

export function sourceOf({ pieces }: Shape, token: (path: string) => string): string {
  return pieces.map((piece, i) => (i % 2 ? token(piece) : piece)).join("");
}

const RECORDS = Array.from({ length: 64 }, (_, i) => ({
  name: `Guest ${i}`,
  user: { name: `Customer ${i}`, address: { street: `${i * 7} Mill Lane`, city: `Town ${i % 9}` } },
  order: { id: 1000 + i * 37, total: `${i * 3}.50 EUR` },
  shop: { name: `Shop ${i % 5}` },
}));

export type Order = (typeof RECORDS)[number];

export function dataAt(index: number): Order {
  return RECORDS[index % RECORDS.length] as Order;
}
