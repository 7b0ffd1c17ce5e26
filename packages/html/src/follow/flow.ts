// Goes through a template along every way that a render can take, and notes where each token stands.
import {
  type Branch,
  type Clause,
  clauseOf,
  type Engine,
  isRaw,
  partsOf,
  type Span,
  type SyntaxProblem,
  type Token,
  type Tree,
} from "@infill/core";
import { read } from "../read/page.js";
import { placeOf, TEXT } from "../read/place.js";
import { distinct, keyOf, Sequel, type State, startOfPage } from "../read/state.js";
import { afterValue } from "../read/value.js";
import type { Held } from "./held.js";
import { type BlockNode, blockOf, type Parts, spanOf } from "./tokens.js";

/** After a block, a browser may be in any of several states, until more text settles it. */
type States = readonly State[];

/** All that is known of where one token stands. */
export interface Site {
  readonly tree: Tree;
  readonly sequel: Sequel;
  entry: States;
  exit: States;
  /** Whether it writes a value of its own, as a block does only if it wraps its body. */
  prints: boolean;
  /** The copy of a template that it includes. */
  included?: Copy | undefined;
}

export type Sites = Map<Token, Site>;

/** A template, as it is read from one place. */
export interface Copy {
  readonly label: string;
  readonly tree: Tree;
  readonly sites: Sites;
  exit?: States;
  includesItself?: boolean;
}

export interface Problem extends SyntaxProblem {
  readonly tree: Tree;
}

interface Where {
  readonly tree: Tree;
  readonly sites: Sites;
}

interface Way {
  readonly states: States;
  /** The branch that it leads through, if any. */
  readonly tag: Span | undefined;
}

const MAX_STATES = 64;
const MAX_NESTING = 400;
/** Work is counted in characters read, and is bounded by a multiple of the source's length. */
const WORK = { base: 500_000, perCharacter: 8, perText: 2, perToken: 8 } as const;
const IN_TEXT: States = [startOfPage()];

class TooInvolved extends Error {
  constructor(readonly problem: Problem) {
    super(problem.reason);
  }
}

export class Flow {
  readonly problems: Problem[] = [];
  readonly sites: Sites = new Map();
  /** The tokens in captures and the bodies of layouts, which stand alike in every copy. */
  readonly heldSites: Sites = new Map();
  readonly copies = new Map<string, Copy>();
  /** The tokens that print a body which was escaped for their place. */
  readonly printsHeld = new Map<Token, Held>();
  readonly #followed = new Set<Branch>();
  #work: number = WORK.base;
  #nesting = 0;
  #count = 0;
  /** The token that was reached last. */
  #last: Span & { readonly tree: Tree };

  /** The bodies of `followed` are read where they are printed, and all others as text. */
  constructor(
    readonly root: Tree,
    readonly engine: Engine,
    followed: readonly Held[] = [],
  ) {
    this.#last = { start: 0, end: 0, tree: root };
    for (const held of followed) {
      for (const token of held.prints) this.printsHeld.set(token, held);
      for (const { branch } of held.bodies) this.#followed.add(branch);
    }
    for (const { source } of [root, ...root.includes.values()]) {
      this.#work += source.length * WORK.perCharacter;
    }
    try {
      this.#parts(partsOf(root), IN_TEXT, { tree: root, sites: this.sites });
    } catch (error) {
      if (!(error instanceof TooInvolved)) throw error;
      this.problems.push(error.problem);
    }
  }

  *everySite(): Generator<[Token, Site]> {
    yield* this.sites;
    yield* this.heldSites;
    for (const { sites } of this.copies.values()) yield* sites;
  }

  #parts(parts: Parts, from: States, where: Where): States {
    let states = from;
    for (const part of parts) {
      states =
        typeof part === "string" ? this.#text(part, states) : this.#token(part, states, where);
    }
    return states;
  }

  #text(text: string, from: States): States {
    if (!text) return from;
    this.#work -= (text.length + WORK.perText) * from.length;
    if (this.#work < 0) throw this.#tooInvolved();
    return distinct(from.map((state) => read(state, text)));
  }

  /** A token is gone through again only from a new state, which keeps nested loops linear. */
  #token(token: Token, from: States, where: Where): States {
    const site = this.#siteOf(token, where);
    this.#last = { ...spanOf(token), tree: where.tree };
    const entry = distinct([...site.entry, ...from]);
    this.#work -= WORK.perToken * entry.length;
    if (this.#work < 0 || entry.length > MAX_STATES || this.#nesting > MAX_NESTING) {
      throw this.#tooInvolved();
    }
    if (entry.length === site.entry.length) return site.exit;
    site.entry = entry;
    site.exit = entry;
    this.#nesting++;
    const held = this.printsHeld.get(token);
    if (token.expression.type === "block")
      site.exit = this.#block(token, token.expression, site, where);
    else if (held) site.exit = this.#printHeld(token, held, site);
    else site.exit = this.#print(site, isRaw(token));
    this.#nesting--;
    return site.exit;
  }

  #tooInvolved(): TooInvolved {
    const reason =
      "The markup here can be read in too many ways. Close in each block what it opens";
    return new TooInvolved({ ...this.#last, reason, code: "limit" });
  }

  #siteOf(token: Token, { tree, sites }: Where): Site {
    let site = sites.get(token);
    if (!site) {
      site = { tree, sequel: new Sequel(this.#count++), entry: [], exit: [], prints: false };
      sites.set(token, site);
    }
    return site;
  }

  #print(site: Site, isUnescaped = false): States {
    site.prints = !isUnescaped;
    return distinct(site.entry.flatMap((state) => afterValue(state, site.sequel)));
  }

  /** The name may also be data, if no body has been filled. */
  #printHeld(token: Token, { bodies }: Held, site: Site): States {
    const ways = bodies.map(({ branch, tree }) => ({
      states: this.#parts(branch.parts, site.entry, { tree, sites: this.heldSites }),
      tag: undefined,
    }));
    const place = placeOf(site.entry[0] as State);
    const stray = ways.flatMap((way) => way.states).find((state) => placeOf(state) !== place);
    if (!stray) return distinct([...ways.flatMap((way) => way.states), ...this.#print(site)]);
    const reason = `The body that is printed here starts in ${place} and ends in ${placeOf(stray)}. Close in it what it opens`;
    this.problems.push({ ...spanOf(token), reason, tree: site.tree });
    return site.entry;
  }

  #block(token: Token, node: BlockNode, site: Site, where: Where): States {
    const block = blockOf(node, this.engine);
    const [opener] = node.branches;
    if (block.sets || block.takes === "template") {
      if (block.body !== "none") this.#hold(opener, where.tree);
      return block.sets ? site.entry : this.#include(token, node, site);
    }
    if (block.body === "none") return block.takes === "comment" ? site.entry : this.#print(site);

    const ways: Way[] = [];
    let isCertain = false;
    for (const [index, branch] of node.branches.entries()) {
      const { runs = "maybe" } = clauseOf(block, branch, index);
      if (runs === "never") continue;
      ways.push({ states: this.#branch(branch, runs, site.entry, where), tag: branch.tag });
      isCertain ||= runs === "always" || runs === "otherwise";
    }
    if (!isCertain) ways.push({ states: site.entry, tag: undefined });
    return this.#join(token, ways, where.tree);
  }

  /** A body that may be filled again starts where it ended, too. */
  #branch(branch: Branch, runs: Clause["runs"], entry: States, where: Where): States {
    let from = entry;
    let exit = this.#parts(branch.parts, from, where);
    if (runs !== "for-each" && runs !== "maybe") return exit;
    const [start, end] = [placeOf(entry[0] as State), placeOf(exit[0] as State)];
    if (start !== end) {
      const reason = `The body of this loop starts in ${start} and ends in ${end}. Close in it what it opens`;
      if (runs === "maybe") return exit;
      this.problems.push({ ...branch.tag, reason, tree: where.tree });
      return entry;
    }
    for (let more = distinct([...from, ...exit]); more.length > from.length; ) {
      if (more.length > MAX_STATES || this.#work < 0) {
        throw this.#tooInvolved();
      }
      from = more;
      exit = this.#parts(branch.parts, from, where);
      more = distinct([...from, ...exit]);
    }
    return exit;
  }

  #join(token: Token, ways: readonly Way[], tree: Tree): States {
    const first = ways[0] as Way;
    const placeAfter = ({ states }: Way): string => placeOf(states[0] as State);
    const other = ways.find((way) => placeAfter(way) !== placeAfter(first));
    if (!other) return distinct(ways.flatMap(({ states }) => states));
    const [one, two] = [placeAfter(first), placeAfter(other)];
    const reason = other.tag
      ? `One branch ends in ${one} and another in ${two}. End both in the same kind of place`
      : `This block ends in ${one}, but without it the page is in ${two}. Close in it what it opens`;
    const related = other.tag && [{ ...other.tag, note: "the other branch is at" }];
    this.problems.push({ ...(first.tag ?? spanOf(token)), reason, related, tree });
    return other.states;
  }

  #hold(branch: Branch, tree: Tree): void {
    if (this.#followed.has(branch)) return;
    const exit = this.#parts(branch.parts, IN_TEXT, { tree, sites: this.heldSites });
    const stray = exit.map(placeOf).find((place) => place !== TEXT);
    const reason = `This body starts in text and ends in ${stray}. Close in it what it opens`;
    if (stray) this.problems.push({ ...branch.tag, reason, tree });
  }

  #include(token: Token, { branches, indent, closer }: BlockNode, site: Site): States {
    const label = branches[0].label as string;
    const tree = this.root.includes.get(label);
    if (!tree) return site.entry;
    const entry = this.#text((!closer && indent) || "", site.entry);
    const key = [label, ...entry.map(keyOf).sort()].join("\0");
    site.included = this.copies.get(key);
    if (site.included) {
      // Inside itself, a template is taken to end where it started. That is checked below.
      site.included.includesItself ||= !site.included.exit;
      return site.included.exit ?? entry;
    }
    const copy: Copy = { label, tree, sites: new Map() };
    site.included = copy;
    this.copies.set(key, copy);
    copy.exit = this.#parts(partsOf(tree), entry, copy);
    if (copy.includesItself && distinct([...entry, ...copy.exit]).length > entry.length) {
      const reason = "A template that includes itself must end in the place where it starts";
      this.problems.push({ ...spanOf(token), reason, tree: site.tree });
    }
    return copy.exit;
  }
}
