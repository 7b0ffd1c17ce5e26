import { InfillError, type Scope } from "@infill/core";
import { readParams } from "./query.js";
import { cut, split } from "./split.js";

const SCHEME = /^[a-z][a-z\d+.-]{0,63}(?=:)/i;
/** `localhost:3000/a` has no scheme, though by the letter of RFC 3986 it would. */
const HOST_AND_PORT = /^(?!tel:|sms:)[\w.-]{1,255}:\d{1,5}(?:\/|$)/i;
/** Browsers read `\` as `/` in these, so `https://a.example\@b.example` leads to the first host. */
const WEB_SCHEME = /^(?:https?|wss?|ftp)$/i;
const HOST = /^(\[[^\]]*\]|[^:[\]\s]*)(?::(\d{0,5}))?$/;
const MAX_PORT = 65535;
const STEPS = 10;

/** The parts of a URL as they are written. It prints as the URL itself. */
export class UrlParts {
  readonly scheme: string | undefined;
  readonly user: string | undefined;
  readonly pass: string | undefined;
  readonly host: string | undefined;
  readonly port: number | undefined;
  readonly path: string | undefined;
  readonly query: string | undefined;
  readonly fragment: string | undefined;
  readonly params: Readonly<Record<string, string>>;
  readonly #text: string;

  constructor(text: string, scope: Scope) {
    scope.charge(STEPS);
    const { base, query, fragment } = split(text);
    const { scheme, authority, path } = splitBase(base);
    if (authority !== undefined) {
      // The last one, since a password may hold an `@` that nobody encoded.
      const at = authority.lastIndexOf("@");
      if (at >= 0) [this.user, this.pass] = cut(authority.slice(0, at), ":");
      [this.host, this.port] = splitHost(authority.slice(at + 1));
      if (!this.host && WEB_SCHEME.test(scheme ?? "http")) throw invalid("it has no host");
    }
    this.scheme = scheme;
    this.path = path || undefined;
    this.query = query;
    this.fragment = fragment;
    this.params = readParams(query ?? "", scope);
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}

function splitBase(written: string): { scheme?: string; authority?: string; path: string } {
  const base = HOST_AND_PORT.test(written) ? `//${written}` : written;
  const scheme = SCHEME.exec(base)?.[0];
  const rest = scheme ? base.slice(scheme.length + 1) : base;
  if (!rest.startsWith("//")) return { scheme, path: rest };
  const end = WEB_SCHEME.test(scheme ?? "http") ? /[/\\]/ : "/";
  const [authority = ""] = rest.slice(2).split(end, 1);
  return { scheme, authority, path: rest.slice(2 + authority.length) };
}

function splitHost(text: string): [host?: string, port?: number] {
  const match = HOST.exec(text);
  if (!match || Number(match[2]) > MAX_PORT) throw invalid("its host or port is malformed");
  return [match[1] || undefined, match[2] ? Number(match[2]) : undefined];
}

function invalid(why: string): InfillError {
  return new InfillError("plugin", `Expected a URL: ${why}`);
}
