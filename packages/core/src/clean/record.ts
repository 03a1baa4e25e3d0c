import type { CleanerOf } from "./types.js";
import { equivalentKey } from "../issues/catalogue/keys.js";
import { A_MAP, AN_OBJECT } from "../issues/catalogue/types.js";
import { forkOf, valueFork } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type RecordNode, type Transform } from "../model/node.js";
import type { Run } from "../model/run.js";
import { hashCollisionCheck } from "../values/hash-collisions.js";
import { classNameOf, objectFrom } from "../values/objects.js";

export function recordCleaner(node: RecordNode, cleanerOf: CleanerOf): Transform {
  const isMap = node.typed === "map";
  const [key, item] = [cleanerOf(node.key).decode, cleanerOf(node.value).decode];

  function cleanKey(name: unknown, run: Run): unknown {
    // A property's name is a string even where the key codec's typed side is a number.
    const isNumber = !isMap && String(Number(name)) === name && key(name, forkOf(run)) === FAILED;
    const before = run.issues.length;
    const result = key(isNumber ? Number(name) : name, run);
    if (result === FAILED) for (const draft of run.issues.slice(before)) draft.atKey = true;
    return result;
  }

  /** Keys such as dates are objects, which a `Set` would never find equal. */
  function identityOf(name: unknown, run: Run): unknown {
    const wire = typeof name === "object" ? node.key.encode(name, valueFork(run)) : name;
    return wire === FAILED ? name : isMap ? wire : String(wire);
  }

  return (value, run) => {
    if (classNameOf(value) !== (isMap ? "Map" : "Object")) {
      return run.mismatch(node, isMap ? A_MAP : AN_OBJECT, value);
    }
    const level = run.enter(value as object);
    const before = run.issues.length;
    const entries: [unknown, unknown][] = [];
    const seen = new Set<unknown>();
    const checkCollisions = hashCollisionCheck(run);
    let index = 0;
    for (const [name, member] of isMap
      ? (value as Map<unknown, unknown>)
      : Object.entries(value as Fields)) {
      if (run.full) break;
      if (member === undefined && !isMap) continue;
      run.keys[level] = typeof name === "object" || typeof name === "symbol" ? index : String(name);
      index++;
      const tidied = cleanKey(name, run);
      entries.push([isMap ? tidied : String(tidied), item(member, run)]);
      if (tidied === FAILED) continue;
      checkCollisions(tidied);
      if (seen.size === seen.add(identityOf(tidied, run)).size) run.fail(node, equivalentKey());
    }
    run.depth = level;
    if (run.issues.length > before) return FAILED;
    return isMap ? new Map(entries) : objectFrom(entries as [string, unknown][]);
  };
}
