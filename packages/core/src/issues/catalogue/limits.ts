// Issues that abort a whole call.
import type { BuiltInReport } from "../draft.js";

export const cycle = (): BuiltInReport => ({
  code: "cycle",
  message: "expected a tree, got a value that contains itself",
  params: { messageKey: "cycle.value" },
});

/** With `byStack`, the call stack ran out before the limit was reached. */
export const nestedTooDeep = (limit: number, byStack: boolean): BuiltInReport => ({
  code: "limit",
  message: `nested deeper than ${byStack ? "the call stack allows; lower " : ""}maxDepth (${limit})`,
  params: { messageKey: byStack ? "limit.stack" : "limit.depth", option: "maxDepth", limit },
});

export const tooManyDigits = (limit: number): BuiltInReport => ({
  code: "limit",
  message: `a number has more digits than maxDigits (${limit})`,
  params: { messageKey: "limit.digits", option: "maxDigits", limit },
});

export const tooManyAlike = (limit: number): BuiltInReport => ({
  code: "limit",
  message: `a Set or Map takes at most ${limit} integers that have the same lowest 64 bits`,
  hint: "use an array with unique(), or keep them as strings",
  params: { messageKey: "limit.alikeIntegers", limit },
});

export const outputTooLarge = (): BuiltInReport => ({
  code: "limit",
  message: "the text cannot fit in a string; stringifyStream writes any size, item by item",
  params: { messageKey: "limit.output" },
});
