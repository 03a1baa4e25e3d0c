import { JsonSyntaxError } from "../error.js";
import { duplicateStreamKey } from "../faults.js";
import { BEGIN_ARRAY, BEGIN_OBJECT, closes, END, KEY, opens } from "../grammar/tokens.js";
import { typeStartedBy, type Token } from "../grammar/tokens.js";
import type { JsonLocation } from "../location.js";
import type { DuplicateKeys, JsonPath } from "../options.js";

export type ContainerType = "object" | "array";

/** Well-formed text that has no container where the items should be. */
export class RouteError extends Error {
  constructor(
    /** What should stand at `path`, and the JSON type that does. Without it, `path` is absent. */
    readonly mismatch: { readonly wanted: ContainerType; readonly type: string } | undefined,
    readonly path: JsonPath,
    readonly location: JsonLocation,
  ) {
    super();
  }
}

/** Watches the tokens of a text for the container at a path. */
export class Route {
  /** Whether that container is open, so that the next value is an item. */
  arrived = false;
  /** Where each open container on the way starts. */
  private readonly open: JsonLocation[] = [];
  /** How many containers on the way have been entered, open or not. */
  private entered = 0;

  constructor(
    private readonly at: JsonPath,
    private readonly container: ContainerType,
    private readonly duplicateKeys: DuplicateKeys,
  ) {}

  /** `keys` are the grammar's, after the token. Throws where the container cannot come, or comes twice. */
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
      const wantsObject =
        depth < at.length ? typeof at[depth] === "string" : this.container === "object";
      if (token !== (wantsObject ? BEGIN_OBJECT : BEGIN_ARRAY)) {
        const wanted = wantsObject ? "object" : "array";
        throw new RouteError({ wanted, type: typeStartedBy(token) }, at.slice(0, depth), location);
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
    throw new RouteError(undefined, at.slice(0, entered), location);
  }

  private repeated(depth: number, location: JsonLocation): JsonSyntaxError {
    return new JsonSyntaxError(duplicateStreamKey(), location, this.at.slice(0, depth));
  }
}
