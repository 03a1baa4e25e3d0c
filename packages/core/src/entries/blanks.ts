// What a control, or a group of controls, that was left empty stands for.
import type { Expectation, Presence } from "./expectation.js";
import type { Slot } from "./slot.js";
import { isBlank } from "./spelling.js";
import { attempt } from "../model/call.js";
import { FAILED } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";

/** A blank group is decoded once more for each level, so a deeper one counts as filled in. */
const DEEPEST_GROUP = 4;

const isShallow = (rest: string): boolean =>
  rest.split(/[.[]|__/, DEEPEST_GROUP + 2).length <= DEEPEST_GROUP + 1;

export function isLeftEmpty({ values, below }: Slot, expected: Expectation): boolean {
  return (
    values.every((entry) => (entry === null ? !expected.booleans : isBlank(entry))) &&
    below.every(([rest, entry]) => isBlank(entry) && isShallow(rest))
  );
}

export class Blanks {
  /**
   * Whether each expectation accepts a blank, by the blank's JSON. Cached, since a sender can
   * repeat one many times.
   */
  private readonly answers = new Map<Expectation, Map<string, boolean>>();

  constructor(private readonly options: Options) {}

  /**
   * The wire value of what was left empty: `wire` if the codec accepts it, and otherwise absence or
   * `null`. A required value that cannot be `null` is kept, so that its own rule reports the issue.
   */
  resolve(wire: unknown, expected: Expectation, presence: Presence): unknown {
    const stays = presence === "required" && !expected.nullable;
    if (wire !== undefined && (stays || this.takes(wire, expected))) return wire;
    return expected.nullable && presence !== "optional" ? null : undefined;
  }

  private takes(wire: unknown, expected: Expectation): boolean {
    let answers = this.answers.get(expected);
    if (!answers) this.answers.set(expected, (answers = new Map<string, boolean>()));
    const blank = JSON.stringify(wire);
    const known = answers.get(blank);
    if (known !== undefined) return known;
    const takes = expected.codecs.some((codec) => {
      const run = new Run({ ...this.options, coerce: true, maxIssues: 1 });
      // Async rules are collected, not run. An async schema counts as accepting, and decides later.
      run.async = true;
      const taken = attempt(codec, "decode", wire, run) !== FAILED;
      return taken || !!run.resume;
    });
    answers.set(blank, takes);
    return takes;
  }
}
