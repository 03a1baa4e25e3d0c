import { checkCallOptions } from "@twoway/core/internal";
import type { ParseOptions, StringifyOptions } from "./options.js";

/** The options that `withOptions` takes. Each operation uses those that it knows. */
export interface BoundOptions extends ParseOptions, StringifyOptions {}

/** The index of `options` among an operation's arguments, where it is not 2. */
const OPTIONS_AT: Readonly<Record<string, number>> = {
  decoder: 1,
  encoder: 1,
  validator: 1,
  applyPatch: 3,
  decodeInto: 3,
  updateText: 3,
};

/** A call's own options win, but one that is `undefined` must not lift a limit that was bound. */
function merge(bound: object, own: unknown): object {
  if (!own) return bound;
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...bound, ...Object.fromEntries(given) };
}

/** The same operations, each with a frozen copy of `options` as defaults for its own options. */
export function bindOptions<O extends Record<string, (...args: never[]) => unknown>>(
  operations: O,
  options: BoundOptions,
): Readonly<O> {
  checkCallOptions(options);
  const bound = Object.freeze({ ...options });
  const entries = Object.entries(operations).map(([name, operation]) => {
    const at = OPTIONS_AT[name] ?? 2;
    const call = (...args: unknown[]): unknown => {
      args[at] = merge(bound, args[at]);
      return operation(...(args as never[]));
    };
    return [name, call];
  });
  return Object.freeze(Object.fromEntries(entries) as O);
}
