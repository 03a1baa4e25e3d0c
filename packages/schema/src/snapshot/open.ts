// Shared by the snapshots of codecs and of contracts: the version check, and the errors for a
// damaged file.
import { decode, formatPath, type Codec } from "@twoway/core/internal";

/** A snapshot nests a few levels for each level of its codec. */
export const SNAPSHOT_DEPTH = 2000;

/**
 * Checks a snapshot against `format`, and hands it to `restore`. Throws where it is of a later
 * version than `latest`, or is damaged.
 */
export function openSnapshot<Stored, Restored>(
  json: unknown,
  latest: number,
  format: Codec<Stored, unknown, unknown>,
  restore: (stored: Stored) => Restored,
): Restored {
  const { version } = json as { version: number };
  if (Number.isInteger(version) && version > latest) {
    throw new Error(
      `the snapshot has the format version ${version}, and this Twoway reads up to ${latest}: upgrade Twoway`,
    );
  }
  const result = decode(format, json, { maxIssues: 1, maxDepth: SNAPSHOT_DEPTH });
  if (!result.ok) {
    const { path, message } = result.issues[0]!;
    throw new Error(`the snapshot is damaged at ${formatPath(path)}: ${message}`);
  }
  try {
    return restore(result.value);
  } catch (cause) {
    throw new Error(`the snapshot is damaged: ${(cause as Error).message}`, { cause });
  }
}
