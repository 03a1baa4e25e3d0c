import { DefinitionError } from "./definition-error.js";

/** The option that tells `diff` when two callbacks are the same. */
export interface CallbackOptions {
  /**
   * Names what the callback does, for `diff` and snapshots: callbacks with one id count as the same.
   * Change it when the behaviour changes. One that uses no variable from outside needs none.
   */
  readonly id?: string | undefined;
}

/** The `id` option, checked, to spread into a description. */
export function idOf(where: string, { id }: CallbackOptions = {}): { id?: string } {
  if (id === undefined) return {};
  if (id && typeof id === "string") return { id };
  throw new DefinitionError(`${where}: expected the id as a string that is not empty`);
}
