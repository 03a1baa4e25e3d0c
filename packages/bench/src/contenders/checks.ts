// What a contender must get right before it is timed.
import { isDeepStrictEqual } from "node:util";
import { freshCopy, parseKeepingDigits, typedValue, withLateMistake } from "../shapes/values.js";
import type { Path } from "../shapes/values.js";
import type { Sample } from "../workloads/workload.js";
import { writes, type Call, type Contender, type Operation } from "./contender.js";

/** The right answers for one sample. Contenders only ever get copies. */
export interface Answers {
  readonly text: string;
  readonly rounded: { wire: unknown; typed: unknown };
  readonly exact: { wire: unknown; typed: unknown };
  readonly damaged: { text: string; path: Path };
}

/** Built strings are ropes until read, and a rope would hand its cost to whoever reads it first. */
const flatCopy = (text: string): string => Buffer.from(text).toString();

export function answersFor({ shape, text }: Sample): Answers {
  const rounded: unknown = JSON.parse(text);
  const exact = parseKeepingDigits(text);
  return {
    rounded: { wire: rounded, typed: typedValue(shape, rounded, false) },
    exact: { wire: exact, typed: typedValue(shape, exact, true) },
    damaged: withLateMistake(shape, text),
    text,
  };
}

function inputFor(operation: Operation, contender: Contender, text: string, all: Answers): unknown {
  const { wire, typed } = contender.exact ? all.exact : all.rounded;
  if (writes(operation)) return freshCopy(contender.dialect ? typed : wire);
  if (operation === "parseBytes") return Buffer.from(text);
  if (operation !== "decode" || !contender.dialect) return flatCopy(text);
  return text === all.text ? freshCopy(wire) : JSON.parse(text);
}

/** Sury gives an absent key as one that holds `undefined`, which is as good an answer. */
function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutUndefined(item)]));
}

function checkResult(operation: Operation, contender: Contender, result: unknown, all: Answers) {
  const { wire, typed } = contender.exact ? all.exact : all.rounded;
  if (operation === "refuse") {
    const report: unknown[] = [result ?? []].flat();
    if (report.length === 0) throw new Error("It reported no mistake");
    if (!contender.exact) return;
    const { path, location } = report[0] as { path?: unknown; location?: unknown };
    if (location && isDeepStrictEqual(path, all.damaged.path)) return;
    throw new Error("It did not locate the mistake");
  }
  if (writes(operation)) {
    const text = typeof result === "string" ? result : Buffer.from(result as Uint8Array).toString();
    if (isDeepStrictEqual((contender.exact ? parseKeepingDigits : JSON.parse)(text), wire)) return;
    throw new Error("It wrote other data than it was given");
  }
  const expected = contender.inPlace ? wire : typed;
  if (isDeepStrictEqual(result, expected)) return;
  if (contender.exact || !isDeepStrictEqual(withoutUndefined(result), expected)) {
    throw new Error("It read other data than the text holds");
  }
}

function checkRefusal(call: Call, damaged: unknown): void {
  try {
    call(damaged);
  } catch {
    return;
  }
  throw new Error("It accepted a damaged copy");
}

/** Throws unless `call` does its job on the sample, and gives the input to time it with. */
export function checkedInput(
  operation: Operation,
  contender: Contender,
  call: Call,
  answers: Answers,
): unknown {
  const text = operation === "refuse" ? answers.damaged.text : answers.text;
  const input = inputFor(operation, contender, text, answers);
  checkResult(operation, contender, call(input), answers);
  if (contender.dialect && operation !== "refuse" && !writes(operation)) {
    checkRefusal(call, inputFor(operation, contender, answers.damaged.text, answers));
  }
  return input;
}
