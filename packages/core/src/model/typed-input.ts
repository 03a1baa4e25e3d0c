// `decode` also takes a value that cannot have come from JSON, if it is already the typed side.
import type { Node } from "./node.js";
import type { Run } from "./run.js";
import { traitsOf } from "./traits-of.js";
import { ONE_WAY } from "./traits.js";
import { walkAlternatives } from "./walk.js";
import { isPlainObject } from "../values/objects.js";

/** Whether a value is a `bigint`, a function or an instance of a class. `JSON.parse` gives none. */
export const isBeyondJson = (value: unknown): boolean =>
  Object(value) === value
    ? !Array.isArray(value) && !isPlainObject(value)
    : typeof value === "bigint";

/** Whether a codec has both directions. If not, nothing shows that a value has been through its steps. */
export const isTwoWay = (codec: Node): boolean => !(traitsOf(codec) & ONE_WAY);

/** The children that get a codec's whole value. The second child of a pipe gets another. */
const readersUnder = (node: Node): readonly Node[] | false =>
  node.role ? node.children().slice(0, 1) : "members" in node && node.children();

/** The nodes that may get a codec's whole value, and have an `isTyped`. */
export const typedReadersOf = (codec: Node): Node[] =>
  [...walkAlternatives([codec], readersUnder)].filter((node) => node.isTyped);

/** Whether a codec's `decode` takes this value as one that is typed already. */
export const takesAsTyped = (codec: Node, value: unknown, run: Run): boolean =>
  isBeyondJson(value) && typedReadersOf(codec).some((node) => node.isTyped!(value, run));
