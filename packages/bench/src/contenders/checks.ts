// What a contender must get right before it is timed.
import { copier, parseKeepingDigits, sameData, typedValue } from "../shapes/values.js";
import { withLateMistake, type Path } from "../shapes/values.js";
import { flatCopy, type Sample } from "../workloads/workload.js";
import { writes, type Call, type Contender, type Operation } from "./contender.js";

interface Values {
  readonly wire: unknown;
  readonly typed: unknown;
  copyWire(): unknown;
  copyTyped(): unknown;
}

/** The right answers for one sample. Contenders only ever get copies. */
export interface Answers {
  readonly text: string;
  readonly rounded: Values;
  readonly exact: Values;
  readonly damaged: { text: string; path: Path };
  /** The typed value with the same mistake. */
  misfit(exact: boolean): unknown;
}

export function answersFor({ shape, text }: Sample): Answers {
  function values(wire: unknown, exact: boolean): Values {
    const typed = typedValue(shape, wire, exact);
    return { wire, typed, copyWire: copier(wire), copyTyped: copier(typed) };
  }
  const damaged = withLateMistake(shape, text);
  return {
    text,
    rounded: values(JSON.parse(text), false),
    exact: values(parseKeepingDigits(text), true),
    damaged,
    misfit: (exact) => typedValue(shape, JSON.parse(damaged.text), exact),
  };
}

function inputFor(operation: Operation, contender: Contender, text: string, all: Answers): unknown {
  const { copyWire, copyTyped } = contender.exact ? all.exact : all.rounded;
  if (writes(operation)) return contender.dialect ? copyTyped() : copyWire();
  if (operation === "parseBytes") return Buffer.from(text);
  if (operation !== "decode" || !contender.dialect) return flatCopy(text);
  return text === all.text ? copyWire() : JSON.parse(text);
}

function checkResult(operation: Operation, contender: Contender, result: unknown, all: Answers) {
  const { wire, typed } = contender.exact ? all.exact : all.rounded;
  if (operation === "refuse") {
    const report: unknown[] = [result ?? []].flat();
    if (report.length === 0) throw new Error("It reported no mistake");
    if (!contender.exact) return;
    const { path, location } = report[0] as { path?: unknown; location?: unknown };
    if (location && sameData(path, all.damaged.path)) return;
    throw new Error("It did not locate the mistake");
  }
  if (writes(operation)) {
    const text = typeof result === "string" ? result : Buffer.from(result as Uint8Array).toString();
    if (sameData((contender.exact ? parseKeepingDigits : JSON.parse)(text), wire)) return;
    throw new Error("It wrote other data than it was given");
  }
  if (!sameData(result, contender.inPlace ? wire : typed)) {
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
  if (!contender.dialect || operation === "refuse") return input;
  if (!writes(operation)) {
    checkRefusal(call, inputFor(operation, contender, answers.damaged.text, answers));
  } else if (!contender.writesUnchecked) {
    checkRefusal(call, answers.misfit(contender.exact ?? false));
  }
  return input;
}
