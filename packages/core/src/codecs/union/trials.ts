// Chooses among members that no tag tells apart: tries each, and takes the one that drops the
// fewest keys.
import { nearMiss } from "@twoway/parser/internal";
import { alternativesOf, noMember, unlisted } from "../../issues/catalogue/choices.js";
import { builtInParams, type Draft } from "../../issues/draft.js";
import { adopt, forkOf } from "../../model/forks.js";
import { FAILED, type Direction, type Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { traitsOf } from "../../model/traits-of.js";
import { SECRET } from "../../model/traits.js";

/** The result of trying one member on the value. */
export interface Trial {
  readonly member: Node;
  readonly value: unknown;
  readonly run: Run;
}

/** `run` must be the one that `decideOnce` passes to its callback. */
export function tryMember(
  node: Node,
  member: Node,
  direction: Direction,
  value: unknown,
  run: Run,
): Trial {
  const fork = forkOf(run);
  // If one member marks a value as secret, another member's issues must not quote it.
  fork.hiding ||= !!(traitsOf(node) & SECRET);
  return { member, value: member[direction](value, fork), run: fork };
}

/** The one issue of a trial, where it is about the value itself. */
function soleIssue({ run }: Trial): Draft | undefined {
  const [first] = run.issues;
  return run.issues.length === 1 && first?.path.length === run.depth ? first : undefined;
}

/** The values that a member lists, if its trial failed only because the value is none of them. */
function listedBy(trial: Trial): readonly unknown[] | undefined {
  const params = builtInParams(soleIssue(trial));
  return params && "values" in params ? params.values : undefined;
}

/**
 * How far off a failed trial is, as its number of issues. A literal or an enum whose values look
 * nothing like the input ranks last, behind a member that accepted the type but failed a rule.
 */
function distance(trial: Trial, value: unknown): number {
  const listed = listedBy(trial);
  const unlike = listed && (typeof value !== "string" || nearMiss(value, listed) === undefined);
  return unlike ? Infinity : trial.run.issues.length;
}

/** Reports when all trials failed: the closest one's issues, or else what each member expects. */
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
  /** A member was waiting for an async step, so the value is not final. */
  readonly waited: boolean;
}

/** A cached decision's issues and warnings, moved to the path at which its object is met again. */
function atCurrentPath(from: Run, to: Run): Run {
  // The path is usually the same, and copying each path at each level would cost the depth squared.
  const path = (from.issues[0] ?? from.warnings[0])?.path;
  let same = from.depth === to.depth;
  for (let level = 0; path && same && level < to.depth; level++)
    same = path[level] === to.keys[level];
  if (!path || same) return from;

  const fork = forkOf(to);
  adopt(fork, from);
  const here = to.path;
  for (const drafts of [fork.issues, fork.warnings]) {
    let index = 0;
    for (const draft of drafts)
      drafts[index++] = { ...draft, path: [...here, ...draft.path.slice(from.depth)] };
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
      if (known.waited) run.root.waits!++;
      if (known.run) adopt(run, atCurrentPath(known.run, run));
      else {
        run.dropped += known.dropped;
        run.filled += known.filled;
      }
      return known.value;
    }
  }
  const outcome = forkOf(run);
  outcome.decisions ??= new Map();
  const { waits } = run.root;
  const result = decide(outcome);
  const { issues, warnings, pending, dropped, filled } = outcome;
  const findings = issues.length || warnings.length || pending ? outcome : undefined;
  decided?.set(value as object, {
    value: result,
    run: findings,
    dropped,
    filled,
    waited: run.root.waits !== waits,
  } satisfies Decision);
  adopt(run, outcome);
  return result;
}

/** Returns the result of the member that fits and drops the fewest keys. The first wins a tie, and with `takesFirst` always. */
export function chooseByTrial(
  node: Node,
  members: readonly Node[],
  direction: Direction,
  value: unknown,
  run: Run,
  takesFirst?: boolean,
): unknown {
  return decideOnce(node, direction, value, run, (outcome) => {
    const trials: Trial[] = [];
    let best: Trial | undefined;
    for (const member of members) {
      const trial = tryMember(node, member, direction, value, outcome);
      trials.push(trial);
      if (trial.value === FAILED || (best && best.run.dropped <= trial.run.dropped)) continue;
      best = trial;
      if (takesFirst || !best.run.dropped) break;
    }
    if (!best) return reportClosest(node, trials, value, outcome);
    adopt(outcome, best.run);
    return best.value;
  });
}
