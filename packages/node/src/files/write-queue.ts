import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { codeOf } from "./file-errors.js";

/** Resolves every link in a path, even if the file does not exist yet. */
async function targetOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || /^\.{0,2}$/.test(basename(path))) throw error;
  }
  const folder = await targetOf(dirname(path));
  const resolved = join(folder, basename(path));
  const link = await readlink(resolved).catch(() => undefined);
  if (link === undefined) return resolved;
  // Not `join`, which would cancel a ".." against a name that may be a link itself.
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

/** For each file that is being written, a promise that settles when its last queued write ends. */
const queues = /*#__PURE__*/ new Map<string, Promise<unknown>>();
let lastLookUp: Promise<unknown> | undefined;

const ignore = (): void => undefined;

/**
 * Runs `work` on the file that `path` resolves to, after all work that was queued for it earlier.
 */
export async function enqueueWrite(
  path: string,
  work: (target: string) => Promise<void>,
): Promise<void> {
  // Paths are resolved one at a time, so that calls join the queue in the order they were made.
  const enqueued = (lastLookUp ?? Promise.resolve()).then(async () => {
    const target = await targetOf(path);
    const done = (queues.get(target) ?? Promise.resolve()).then(() => work(target));
    const settled: Promise<unknown> = done
      .catch(ignore)
      .then(() => queues.get(target) === settled && queues.delete(target));
    queues.set(target, settled);
    return { done };
  });
  lastLookUp = enqueued.catch(ignore);
  return (await enqueued).done;
}
