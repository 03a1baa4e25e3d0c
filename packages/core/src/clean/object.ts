import type { CleanerOf } from "./types.js";
import { missingKey } from "../codecs/object/missing-key.js";
import { handleUndeclared } from "../codecs/object/undeclared.js";
import { AN_OBJECT } from "../issues/catalogue/types.js";
import type { Default, Fields } from "../model/layout.js";
import { FAILED, type FieldNode, type ObjectNode, type Transform } from "../model/node.js";
import { classNameOf, getField, isObject, setOwn } from "../values/objects.js";
import { once } from "../values/once.js";

/**
 * A filled default counts as this much of a dropped key. So of two members of a union that drop
 * equally many, the one that adds less wins, and a value that is clean already stays as it is.
 */
const FILLED = 1e-9;

const isAbsent = (item: unknown, filler: Default | undefined): boolean =>
  item === undefined || (item === null && !!filler?.onNull);

/** For a field at the root of a call. */
export function fieldCleaner(node: FieldNode, cleanerOf: CleanerOf): Transform {
  const { default: filler, optional } = node.marks;
  const clean = cleanerOf(node.inner).decode;
  return (value, run) =>
    ((filler || optional) && isAbsent(value, filler) ? node.decode : clean)(value, run);
}

export function objectCleaner(node: ObjectNode, cleanerOf: CleanerOf): Transform {
  const { rest } = node.settings;
  const fields = once(() =>
    node.layout().fields.map((field) => ({ field, clean: cleanerOf(field.codec).decode })),
  );
  return (value, run) => {
    if (!isObject(value)) return run.mismatch(node, AN_OBJECT, value);
    const level = run.enter(value);
    const before = run.issues.length;
    const result: Fields = {};
    const failed: string[] = [];

    for (const { field, clean } of fields()) {
      const { name, codec, default: filler } = field;
      run.keys[level] = name;
      let item = getField(value, name);
      if (run.full) item = FAILED;
      else if (!isAbsent(item, filler)) item = clean(item, run);
      else if (filler) {
        run.dropped += FILLED;
        item = filler.typed(codec, run);
      } else if (field.optional) continue;
      else item = missingKey(codec, run);

      if (item === FAILED) failed.push(name);
      else if (field.assignable) result[name] = item;
      else setOwn(result, name, item);
    }
    handleUndeclared(node, "encode", value, result, run, rest && cleanerOf(rest), true);
    // As in encoding: a URL or the like holds more than its keys show.
    if (run.decisions && classNameOf(value) !== "Object") run.dropped++;

    run.depth = level;
    if (!failed.length && run.issues.length === before) return result;
    run.broken = { input: value, value: result, failed };
    return FAILED;
  };
}
