import { type Context, InfillError, withGetters } from "@infill/core";
import { callHost } from "../shared/host.js";
import { BuiltIn } from "./built-in.js";
import { phpDate } from "./date.js";

/** Reads `property` or `property,format` of a model, its class's getters included. */
export class ModelTransformer extends BuiltIn {
  readonly #model: unknown;
  readonly #timeZone: string | undefined;

  /** Dates are shown in `timeZone`, by default UTC. */
  constructor(model?: object | null, timeZone?: string) {
    super();
    this.#model = model;
    this.#timeZone = timeZone;
  }

  /** @internal */
  protected extract(options: string, context: Context): unknown {
    if (!this.#model) return undefined;
    const [property = "", format] = options.split(",", 2);
    const value = withGetters(this.#model, property);
    if (!(value instanceof Date)) return value;
    return phpDate(value, [format || "Y-m-d H:i:s", { timeZone: this.#timeZone }], context);
  }
}

/** A `ModelTransformer` for whichever user `getUser` gives when a token is filled. */
export class AuthTransformer extends BuiltIn {
  readonly #getUser: () => object | null | undefined;
  readonly #timeZone: string | undefined;

  constructor(getUser: () => object | null | undefined, timeZone?: string) {
    super();
    if (typeof getUser !== "function") {
      throw new InfillError("config", "AuthTransformer takes a function that gives the user");
    }
    this.#getUser = getUser;
    this.#timeZone = timeZone;
  }

  /** @internal */
  protected extract(options: string, context: Context): unknown {
    const user = callHost(this.#getUser);
    if (user instanceof Promise) throw new InfillError("async", "getUser must not give a promise");
    return new ModelTransformer(user, this.#timeZone).process(options, undefined, context);
  }
}
