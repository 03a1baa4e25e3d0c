// Forks: runs for work whose outcome may be discarded, or merged back into the parent run.
import { FAILED, type Node } from "./node.js";
import { oneWayIn } from "./one-way.js";
import { Run } from "./run.js";

/** A run at the same path and in the same mode, with its own issues, warnings and counts. */
export function forkOf(run: Run, options = run.options): Run {
  const fork = new Run(options, run.keys, run.holders);
  fork.root = run.root;
  fork.depth = run.depth;
  fork.coerce = run.coerce;
  fork.unknownKeys = run.unknownKeys;
  fork.source = run.source;
  fork.writeNumber = run.writeNumber;
  fork.validating = run.validating;
  fork.trusted = run.trusted;
  fork.lossless = run.lossless;
  fork.flat = run.flat;
  fork.hiding = run.hiding;
  fork.decisions = run.decisions;
  return fork;
}

/** Merges a fork's issues, warnings, pending rules and counts into `run`. */
export function adopt(run: Run, fork: Run): void {
  for (const issue of fork.issues) run.issues.push(issue);
  for (const warning of fork.warnings) run.warn(warning);
  run.moreWarnings += fork.moreWarnings;
  for (const rule of fork.pending ?? []) (run.pending ??= []).push(rule);
  run.dropped += fork.dropped;
  run.filled += fork.filled;
}

/** A fork that works on plain JSON values, whatever its parent reads or writes. */
export function valueFork(run: Run): Run {
  const fork = forkOf(run);
  // What a union decided in one mode does not hold in another.
  if (run.writeNumber || run.validating) fork.decisions &&= new Map();
  fork.writeNumber = undefined;
  fork.validating = false;
  return fork;
}

/** A `valueFork` for values that are no part of the input, so that neither its side table nor `unknownKeys` applies. */
export function detachedFork(run: Run): Run {
  const fork = valueFork(run);
  fork.source = fork.decisions = fork.unknownKeys = undefined;
  return fork;
}

function roundTrip(codec: Node, input: unknown, fork: Run): unknown {
  fork.lossless = true;
  const wire = codec.encode(input, fork);
  fork.lossless = false;
  return wire === FAILED ? wire : codec.decode(wire, fork);
}

/**
 * The typed value that an `Input` stands for, as a fresh deep copy with its defaults filled.
 * `trusted` says that the input is known to be good.
 */
export function complete(codec: Node, input: unknown, run: Run, trusted: boolean): unknown {
  const fork = detachedFork(run);
  fork.coerce = false;
  fork.trusted ||= trusted;
  const value = (oneWayIn(codec)?.complete ?? roundTrip)(codec, input, fork);
  for (const issue of fork.issues) run.issues.push(issue);
  return value;
}
