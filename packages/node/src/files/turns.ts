import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { codeOf } from "./naming.js";

/** Where a path leads, through every link, even if nothing is there yet. */
async function targetOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || /^\.{0,2}$/.test(basename(path))) throw error;
  }
  const folder = await targetOf(dirname(path));
  const place = join(folder, basename(path));
  const link = await readlink(place).catch(() => undefined);
  if (link === undefined) return place;
  // Not `join`, which would cancel a ".." against a name that may be a link itself.
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

/** For each file that is being written, the end of the last write in line. */
const lines = /*#__PURE__*/ new Map<string, Promise<unknown>>();
let lastLookUp: Promise<unknown> | undefined;

const ignore = (): void => undefined;

/** Runs `work` on the file that `path` leads to, after all work on it that was asked for earlier. */
export async function inTurn(path: string, work: (target: string) => Promise<void>): Promise<void> {
  // Paths are looked up one after another, so that calls join the line in the order they were made.
  const joined = (lastLookUp ?? Promise.resolve()).then(async () => {
    const target = await targetOf(path);
    const done = (lines.get(target) ?? Promise.resolve()).then(() => work(target));
    const over: Promise<unknown> = done
      .catch(ignore)
      .then(() => lines.get(target) === over && lines.delete(target));
    lines.set(target, over);
    return { done };
  });
  lastLookUp = joined.catch(ignore);
  return (await joined).done;
}
