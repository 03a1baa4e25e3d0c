// How the other packages start a run and change its state. They never set its fields themselves.
import { attempt, conclude } from "./call.js";
import { FAILED, type Node } from "./node.js";
import type { EncodeOptions } from "./options.js";
import { Run } from "./run.js";
import type { SideTable } from "./side-table.js";
import type { Draft } from "../issues/draft.js";
import type { PathKey, Result } from "../issues/issue.js";

/** The run of a new call. The paths of its issues start with `path`, which counts toward `maxDepth`. */
export function startRun(options?: EncodeOptions, path?: readonly PathKey[]): Run {
  const run = new Run(options, path?.slice());
  run.depth = run.keys.length;
  return run;
}

/** As `startRun`, but the codec may have async rules. They run only if `concludeAsync` ends the call. */
export function startAsyncRun(options?: EncodeOptions, path?: readonly PathKey[]): Run {
  const run = startRun(options, path);
  run.async = true;
  return run;
}

/** Whether the outcome of an async run still depends on rules or steps that it has not awaited. */
export function isWaiting(run: Run): boolean {
  return !!(run.pending ?? run.resume);
}

/** As `startRun`, but async rules are passed over. */
export function startRunWithoutWaiting(options?: EncodeOptions): Run {
  const run = startAsyncRun(options);
  run.neverWaits = true;
  return run;
}

/** Makes codecs consult `sideTable` from now on, and returns the previous one. */
export function swapSideTable(run: Run, sideTable: SideTable | undefined): SideTable | undefined {
  const before = run.source;
  run.source = sideTable;
  return before;
}

/** Adds an issue that has its path already. */
export function addIssue(run: Run, draft: Draft): typeof FAILED {
  run.issues.push(draft);
  return FAILED;
}

/** Does `work` at `path` below the value being visited. With `atKey`, its issues point at the key. */
export function reportBelow(
  run: Run,
  path: readonly PathKey[],
  atKey: boolean,
  work: () => unknown,
): void {
  const { depth } = run;
  for (const key of path) run.keys[run.depth++] = key;
  work();
  run.depth = depth;
  if (atKey) run.issues.at(-1)!.atKey = true;
}

/** Encodes `item` as the member `key` of `holder`, which is the value being visited. */
export function encodeMember(
  codec: Node,
  holder: object,
  key: string,
  item: unknown,
  run: Run,
): unknown {
  const level = run.enter(holder);
  run.keys[level] = key;
  const wire = codec.encode(item, run);
  run.depth = level;
  return wire;
}

/** Calls `encode` with `writeNumber` standing in for each number that `JSON.stringify` cannot write. */
export function encodeForText(
  run: Run,
  writeNumber: Run["writeNumber"],
  encode: () => unknown,
): unknown {
  const { writeNumber: outer, decisions } = run;
  run.writeNumber = writeNumber;
  // What a union decided for another text, or for plain values, does not hold for this one.
  run.decisions &&= new Map();
  try {
    return encode();
  } finally {
    run.writeNumber = outer;
    run.decisions = decisions;
  }
}

/** Encodes a value that is known to be good, such as a default. Gives its wire value or `FAILED`. */
export function encodeTrusted(codec: Node, value: unknown): unknown {
  const run = new Run();
  run.trusted = true;
  return attempt(codec, "encode", value, run);
}

/** The result for drafts that were found with no run: issues where `value` is `FAILED`, else warnings. */
export function concludeWith<T>(
  node: Node,
  value: unknown,
  drafts: readonly Draft[],
  options: EncodeOptions | undefined,
): Result<T> {
  const run = new Run(options);
  for (const draft of drafts) (value === FAILED ? run.issues : run.warnings).push(draft);
  return conclude(node, value, run);
}

/** Replaces the issues that a run has got since it had `count` of them. */
export function replaceIssues(
  run: Run,
  count: number,
  change: (drafts: readonly Draft[]) => readonly Draft[],
): void {
  for (const draft of change(run.issues.splice(count))) run.issues.push(draft);
}
