// Finds the path of each finding, in one pass over a text that is known to be well formed.
import type { PathKey } from "@twoway/core/internal";
import type { Finding } from "../runtime/read/findings.js";
import { reader, skipSpace } from "../runtime/read/reader.js";
import { skipColon, skipValue } from "../runtime/read/skip.js";
import { readString, skipString } from "../runtime/read/strings.js";

/** A step of the path being walked. A key that is not read yet is its offset, with `reader.shift` there. */
type Step = PathKey | readonly [at: number, shift: number];

function keyOf(step: Step): PathKey {
  if (typeof step !== "object") return step;
  const { shift } = reader;
  reader.shift = step[1];
  const key = readString(step[0]);
  reader.shift = shift;
  return key;
}

/** `start` is the offset of the root, where `reader.shift` must stand. */
export function pathsOf(findings: readonly Finding[], start: number): PathKey[][] {
  const { bytes } = reader;
  const paths: PathKey[][] = [];
  let steps: Step[] = [];

  /** Gives the offset after the value at `at`, or -1 once every finding has its path. */
  function walk(at: number): number {
    const opening = at;
    if (findings[paths.length]!.at === at) {
      const path = steps.map(keyOf);
      // Later paths share these keys, which may be huge.
      steps = path.slice();
      return paths.push(path) < findings.length ? skipValue(at, 0) : -1;
    }
    const isArray = bytes[at] === 91;
    if (!isArray && bytes[at] !== 123) return skipValue(at, 0);
    const level = steps.length;
    at = skipSpace(at + 1);
    // In ASCII, each closing bracket comes two codes after its opening one.
    for (let index = 0; bytes[at] !== bytes[opening]! + 2; index++) {
      if (isArray) {
        const item = findings[paths.length]!.items.find((each) => each.opening === opening);
        if (item) ({ index, at, shift: reader.shift } = item);
        steps[level] = index;
      } else {
        steps[level] = [at, reader.shift];
        at = skipColon(skipString(at));
      }
      if ((at = walk(at)) < 0) return at;
      at = skipSpace(at);
      if (bytes[at] === 44) at = skipSpace(at + 1);
    }
    steps.length = level;
    return at + 1;
  }

  walk(start);
  return paths;
}
