// The rule for members that no tag decides among: try each, and take the one that loses least.
import { nearMiss } from "@twoway/parser/internal";
import { alternativesOf, noMember, unlisted } from "../../issues/catalogue/choices.js";
import { builtInParams, type Draft } from "../../issues/draft.js";
import { adopt, forkOf } from "../../model/forks.js";
import { FAILED, type Direction, type Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { traitsOf } from "../../model/traits-of.js";
import { SECRET } from "../../model/traits.js";

/** What one member made of the value. */
export interface Trial {
  readonly member: Node;
  readonly value: unknown;
  readonly run: Run;
}

/** `run` is the one that `decideOnce` hands out. */
export function tryMember(
  node: Node,
  member: Node,
  direction: Direction,
  value: unknown,
  run: Run,
): Trial {
  const fork = forkOf(run);
  // What one member holds secret, another must not quote.
  fork.hiding ||= !!(traitsOf(node) & SECRET);
  return { member, value: member[direction](value, fork), run: fork };
}

/** The one issue of a trial, where it is about the value itself. */
function soleIssue({ run }: Trial): Draft | undefined {
  const [first] = run.issues;
  return run.issues.length === 1 && first?.path.length === run.depth ? first : undefined;
}

/** The values that a trial would have taken, where it failed only for being none of them. */
function listedBy(trial: Trial): readonly unknown[] | undefined {
  const params = builtInParams(soleIssue(trial));
  return params && "values" in params ? params.values : undefined;
}

/**
 * How far off a failed trial is. A literal or an enum says little about a value that resembles none
 * of its own, so a member that took the value's type and has a rule against it comes first.
 */
function distance(trial: Trial, value: unknown): number {
  const listed = listedBy(trial);
  const unlike = listed && (typeof value !== "string" || nearMiss(value, listed) === undefined);
  return unlike ? Infinity : trial.run.issues.length;
}

/** Reports for trials that all failed: the closest one's issues, or the alternatives. */
export function reportClosest(
  node: Node,
  trials: readonly Trial[],
  value: unknown,
  run: Run,
): typeof FAILED {
  const near = trials.filter((trial) => !soleIssue(trial)?.mismatch);
  const distances = near.map((trial) => distance(trial, value));
  const closest = near[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))];
  if (!closest) {
    const alternatives = trials.flatMap((trial) => alternativesOf(soleIssue(trial)!));
    return run.fail(node, noMember(alternatives, value));
  }
  const listed = near.map(listedBy);
  // Literals and enums are equally close, so the message lists the values of them all.
  if (near.length > 1 && listed.every(Boolean))
    return run.fail(node, unlisted(listed.flat(), value));
  for (const issue of closest.run.issues) run.issues.push(issue);
  return FAILED;
}

interface Decision {
  readonly value: unknown;
  /** Most decisions find nothing to report, and a run for each would take ten times the memory. */
  readonly run: Run | undefined;
  readonly dropped: number;
  readonly filled: number;
}

/** The same findings, for an object that has been met again, perhaps at another place. */
function moved(from: Run, to: Run): Run {
  // Mostly it is the same place, and copying each path at each level would cost the depth squared.
  const path = (from.issues[0] ?? from.warnings[0])?.path;
  let same = from.depth === to.depth;
  for (let level = 0; path && same && level < to.depth; level++)
    same = path[level] === to.keys[level];
  if (!path || same) return from;

  const fork = forkOf(to);
  adopt(fork, from);
  const here = to.path;
  for (const drafts of [fork.issues, fork.warnings]) {
    drafts.forEach((draft, index) => {
      drafts[index] = { ...draft, path: [...here, ...draft.path.slice(from.depth)] };
    });
  }
  return fork;
}

/**
 * Runs `decide`, which tries members, at most once for a given object. Inside another union's
 * trials the same object comes again at every level of a recursive codec; this keeps that linear.
 */
export function decideOnce(
  node: Node,
  direction: Direction,
  value: unknown,
  run: Run,
  decide: (outcome: Run) => unknown,
): unknown {
  let decided: Map<object, unknown> | undefined;
  if (run.decisions && typeof value === "object" && value) {
    decided = run.decisions.get(node[direction]);
    if (!decided) run.decisions.set(node[direction], (decided = new Map<object, unknown>()));
    const known = decided.get(value) as Decision | undefined;
    if (known) {
      if (known.run) adopt(run, moved(known.run, run));
      else {
        run.dropped += known.dropped;
        run.filled += known.filled;
      }
      return known.value;
    }
  }
  const outcome = forkOf(run);
  outcome.decisions ??= new Map();
  const result = decide(outcome);
  const { issues, warnings, pending, dropped, filled } = outcome;
  const findings = issues.length || warnings.length || pending ? outcome : undefined;
  decided?.set(value as object, {
    value: result,
    run: findings,
    dropped,
    filled,
  } satisfies Decision);
  adopt(run, outcome);
  return result;
}

/** Gives what the member that fits and drops the fewest keys gives; among equals, the first. */
export function contest(
  node: Node,
  members: readonly Node[],
  direction: Direction,
  value: unknown,
  run: Run,
): unknown {
  return decideOnce(node, direction, value, run, (outcome) => {
    const trials: Trial[] = [];
    let best: Trial | undefined;
    for (const member of members) {
      const trial = tryMember(node, member, direction, value, outcome);
      trials.push(trial);
      if (trial.value === FAILED || (best && best.run.dropped <= trial.run.dropped)) continue;
      best = trial;
      if (!best.run.dropped) break;
    }
    if (!best) return reportClosest(node, trials, value, outcome);
    adopt(outcome, best.run);
    return best.value;
  });
}
