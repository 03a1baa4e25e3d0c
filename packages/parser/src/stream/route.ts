import { JsonSyntaxError } from "../error.js";
import { duplicateKey } from "../grammar/mistakes.js";
import { BEGIN_ARRAY, BEGIN_OBJECT, closes, END, KEY, opens } from "../grammar/tokens.js";
import { typeStartedBy, type Token } from "../grammar/tokens.js";
import type { JsonLocation } from "../location.js";
import type { DuplicateKeys, JsonPath } from "../options.js";
import { excerpt } from "../strings.js";

/** Well-formed text that has no array where the items should be. */
export class RouteError extends Error {
  constructor(
    readonly code: "type" | "missing",
    readonly expected: string,
    /** The JSON type that stands there, for `"type"`. */
    readonly type: string | undefined,
    readonly path: JsonPath,
    readonly location: JsonLocation,
  ) {
    super(`expected ${expected}`);
  }
}

/** Watches the tokens of a text for the array at a path. */
export class Route {
  /** Whether the array is open, so that the next value is an item. */
  arrived = false;
  /** Where each open container on the way starts. */
  private readonly open: JsonLocation[] = [];
  /** How many containers on the way have been entered, open or not. */
  private entered = 0;

  constructor(
    private readonly at: JsonPath,
    private readonly duplicateKeys: DuplicateKeys,
  ) {}

  /** `keys` are the grammar's, after the token. Throws where the array cannot come, or comes twice. */
  follow(token: Token, keys: JsonPath, location: JsonLocation): void {
    const { at, open } = this;
    if (token === END) return;
    if (closes(token)) {
      if (keys.length < open.length) this.leave();
      return;
    }
    const depth = keys.length - (opens(token) ? 1 : 0);
    if (depth !== open.length || (depth > 0 && keys[depth - 1] !== at[depth - 1])) return;
    if (this.entered > depth) {
      if (token === KEY && this.duplicateKeys !== "first") throw this.repeated(depth, location);
    } else if (token !== KEY) {
      const wantsObject = typeof at[depth] === "string";
      if (token !== (wantsObject ? BEGIN_OBJECT : BEGIN_ARRAY)) {
        const expected = wantsObject ? "an object" : "an array";
        throw new RouteError("type", expected, typeStartedBy(token), at.slice(0, depth), location);
      }
      this.entered = open.push(location);
      this.arrived = depth === at.length;
    }
  }

  private leave(): void {
    const { at, open, entered } = this;
    const location = open.pop()!;
    this.arrived = false;
    if (entered > at.length) return;
    const key = at[entered - 1]!;
    const expected = typeof key === "string" ? `the key ${excerpt(key)}` : `an item at ${key}`;
    throw new RouteError("missing", expected, undefined, at.slice(0, entered), location);
  }

  private repeated(depth: number, location: JsonLocation): JsonSyntaxError {
    const advice =
      'a stream has given the items under the first by now, so only duplicateKeys: "first" allows it';
    return new JsonSyntaxError(duplicateKey(advice), location, this.at.slice(0, depth));
  }
}
