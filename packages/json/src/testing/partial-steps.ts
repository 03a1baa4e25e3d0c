// The laws of `parsePartial`, for its property test and the fuzzer.
import { inspect, isDeepStrictEqual } from "node:util";

type Step = { readonly done: boolean; readonly value?: unknown };
type Fields = Record<string, unknown>;

const isPlain = (value: unknown): value is Fields =>
  Array.isArray(value) ||
  (typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype);

const shown = (value: unknown): string =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });

function holds(law: string, condition: boolean, ...values: unknown[]): void {
  if (!condition) throw new Error(`Broken: ${law}\n${values.map(shown).join("\n")}`);
}

/** Whether more text could turn `part` into `whole`. */
function isBeginning(part: unknown, whole: unknown): boolean {
  if (typeof part === "string" && typeof whole === "string") {
    const cutsPair = /^[\ud800-\udbff][\udc00-\udfff]$/.test(
      part.slice(-1) + whole.charAt(part.length),
    );
    return whole.startsWith(part) && !cutsPair;
  }
  if (!isPlain(part) || !isPlain(whole)) return isDeepStrictEqual(part, whole);
  if (Array.isArray(part) !== Array.isArray(whole)) return false;
  return Object.keys(part).every((key, index, keys) =>
    Array.isArray(part) && index < keys.length - 1
      ? isDeepStrictEqual(part[index], whole[key])
      : Object.hasOwn(whole, key) && isBeginning(part[key], whole[key]),
  );
}

/** Whether each part that has not changed is the very same object. */
function sharesUnchanged(before: unknown, after: unknown): boolean {
  if (Object.is(before, after)) return true;
  if (isDeepStrictEqual(before, after)) return false;
  if (!isPlain(before) || !isPlain(after)) return true;
  return Object.keys(before).every((key) => sharesUnchanged(before[key], after[key]));
}

/** Takes all steps, and throws if one of them is changed later, or any but the last is `done`. */
export async function takeSteps<S extends Step>(source: AsyncIterable<S>): Promise<S[]> {
  const taken: [S, string][] = [];
  for await (const step of source) taken.push([step, shown(step.value)]);
  taken.forEach(([step, looked], index) => {
    holds("a given value never changes", shown(step.value) === looked, step.value, looked);
    holds("only the last step is done", step.done === (index === taken.length - 1), step);
  });
  return taken.map(([step]) => step);
}

/** Throws unless the steps of a text that fits grow toward its value. */
export function checkGrowth(steps: readonly Step[]): void {
  for (let index = 1; index < steps.length; index++) {
    const [before, after] = [steps[index - 1]!.value, steps[index]!.value];
    holds("each step is a beginning of the next", isBeginning(before, after), before, after);
    holds("finished parts keep their identity", sharesUnchanged(before, after), before, after);
    holds("each step is a change", steps[index]!.done || !Object.is(before, after), after);
  }
}
