import { existsSync, readFileSync } from "node:fs";

interface Variable {
  readonly name: string;
  /** Read on first use. */
  value: Uint8Array | undefined;
  /** Another variable with the same hash. */
  readonly next: Variable | undefined;
}

const BUCKETS = 2 ** 12;
const NOTHING = Buffer.alloc(0);
const RAW_ENVIRONMENT = "/proc/self/environ";

/** Finds a value by the bytes of its name: making a string of each would take most of the time. */
export class Variables {
  readonly #buckets = new Array<Variable | undefined>(BUCKETS).fill(undefined);
  readonly #otherwise: Uint8Array | undefined;

  /** With `allowed`, only these names have a value. Without, every name has, if only an empty one. */
  constructor(allowed: readonly string[] | undefined) {
    this.#otherwise = allowed ? undefined : NOTHING;
    for (const name of new Set(allowed ?? Object.keys(process.env))) {
      const bucket = bucketOf(Buffer.from(name), 0, name.length);
      this.#buckets[bucket] = { name, value: undefined, next: this.#buckets[bucket] };
    }
  }

  find(bytes: Uint8Array, start: number, end: number): Uint8Array | undefined {
    let variable = this.#buckets[bucketOf(bytes, start, end)];
    while (variable && !spells(variable.name, bytes, start, end)) variable = variable.next;
    if (!variable) return this.#otherwise;
    variable.value ??= readValue(variable.name);
    return variable.value;
  }
}

function bucketOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + (bytes[at] as number)) & (BUCKETS - 1);
  return hash;
}

function spells(name: string, bytes: Uint8Array, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let i = 0; i < name.length; i++) if (name.charCodeAt(i) !== bytes[start + i]) return false;
  return true;
}

/** Node decodes the environment as UTF-8, and puts U+FFFD for bytes that are not. Linux has them. */
function readValue(name: string): Uint8Array {
  const text = Object.hasOwn(process.env, name) ? (process.env[name] as string) : "";
  if (!text.includes("\ufffd") || process.platform === "win32") return Buffer.from(text);
  const entries = existsSync(RAW_ENVIRONMENT) ? readFileSync(RAW_ENVIRONMENT, "latin1") : "";
  const entry = entries.split("\0").find((candidate) => candidate.startsWith(`${name}=`));
  if (entry) return Buffer.from(entry.slice(name.length + 1), "latin1");
  throw new Error(`the value of ${name} is not UTF-8, and its bytes cannot be read on this system`);
}
