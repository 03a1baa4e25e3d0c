import {
  bindOptions,
  plainOperations,
  type BoundOptions,
  type Operations,
} from "@twoway/json/internal";
import { parse, parseAsync, parseOrThrow, parseStream } from "./parse.js";
import { stringify, stringifyBytes, stringifyStream } from "./stringify.js";

/** All operations, bound to a frozen copy of `options`. Options given to one call go on top. */
export function withOptions(options: BoundOptions): Operations {
  const reading = { parse, parseOrThrow, parseAsync, parseStream };
  const writing = { stringify, stringifyBytes, stringifyStream };
  return bindOptions({ ...plainOperations(), ...reading, ...writing }, options);
}
