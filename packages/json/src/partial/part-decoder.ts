// Runs the codecs on the parts of an unfinished text.
import { ASYNC, conclude, DEFAULT_MAX_ISSUES, FAILED, isWaiting } from "@twoway/core/internal";
import { replaceIssues, startAsyncRun, traitsOf, WAITING } from "@twoway/core/internal";
import type { Node, PathKey, Result } from "@twoway/core/internal";
import type { ParseOptions } from "../options.js";
import { readInto } from "../read/plain.js";
import { NOTHING } from "./contents.js";

/** Stands for a bad item that `skipInvalid` leaves out. */
export const LEFT_OUT: symbol = /*#__PURE__*/ Symbol("left out");

/**
 * The typed value of a complete part, `FAILED`, or `NOTHING` where only async code could tell. With
 * `skips`, a bad part gives `LEFT_OUT`, unless it is past a limit.
 */
export function decodePart(
  codec: Node,
  text: string,
  path: readonly PathKey[],
  options: ParseOptions,
  skips = false,
): unknown {
  if (traitsOf(codec) & ASYNC) return NOTHING;
  // A callback may delegate to a codec with an async rule.
  const run = startAsyncRun(options, path);
  const value = readInto(codec, text, run, { path });
  if (isWaiting(run)) return NOTHING;
  return skips && value === FAILED && run.issues.at(-1)?.code !== "limit" ? LEFT_OUT : value;
}

/** The keys that have not come yet give issues too, which must not crowd out the real ones. */
const ROOM_FOR_MISSING_KEYS = 10_000;

/**
 * The failure of a part, as `parse` words it. `text` is the text so far with its open containers
 * closed, so only the issues at or under `path` count, and of those only `code` if that is given.
 */
export function failureAt(
  root: Node,
  text: string,
  path: readonly PathKey[],
  code: string | undefined,
  options: ParseOptions,
): Result<never> | undefined {
  const most = Math.max(1, options.maxIssues ?? DEFAULT_MAX_ISSUES) || 1;
  const run = startAsyncRun({ ...options, maxIssues: most + ROOM_FOR_MISSING_KEYS });
  if (readInto(root, text, run) !== FAILED) return undefined;
  replaceIssues(run, 0, (drafts) =>
    drafts
      .filter((draft) => draft.cause !== WAITING)
      .filter((draft) => path.every((key, index) => key === draft.path[index]))
      .filter((draft) => !code || (draft.code === code && draft.path.length === path.length))
      .slice(0, most),
  );
  return run.issues.length ? conclude(root, FAILED, run) : undefined;
}
