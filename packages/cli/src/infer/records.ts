// Distinguishes an object whose keys are data, such as ids or dates, from one whose keys are
// fields.
import { columnsOf, soleType, type SampleObject } from "./values.js";

/**
 * Keys that are never field names: numbers, dates, versions, UUIDs, hashes, addresses and paths.
 */
const DATA_KEY =
  /^(?:-?\d[\d.:/TZ+ -]*|(?=.*\d)[\da-f-]{12,}|[^@\s]+@[^@\s]+\.\w+|(?:\w+:\/)?\/.*)$/i;
/**
 * Keys that are seldom field names, such as `user_1042`, `cus_9s6XKzkN`, `New York` or
 * `@types/node`.
 */
const UNLIKELY_FIELD = /\d{3}|\d[a-z]+\d|[ /.]/i;

/** An object with more keys than this is useless as a type, so it becomes a record. */
const MAX_FIELDS = 500;

/**
 * Whether values could belong to one record: they have one type and, if objects, share most keys.
 */
function areAlike(values: readonly unknown[]): boolean {
  const type = soleType(values);
  if (type !== "object") return type !== undefined;
  const objects = values.filter((value) => value !== null) as SampleObject[];
  const counts = [...columnsOf(objects).values()].map((column) => column.length);
  return counts.filter((count) => count === objects.length).length * 2 >= counts.length;
}

export function isKeyedByData(
  objects: readonly SampleObject[],
  columns: ReadonlyMap<string, unknown[]>,
): boolean {
  const keys = [...columns.keys()];
  if (keys.length > MAX_FIELDS || keys.every((key) => DATA_KEY.test(key))) return true;
  const values = [...columns.values()].flat();
  if (keys.length < 3 || !areAlike(values)) return false;

  const filled = objects.filter((object) => Object.keys(object).length > 0).length;
  const commonest = Math.max(...[...columns.values()].map((column) => column.length));
  const recurrence = values.length / keys.length;
  // Field names recur from one object to the next, and keys that are data do not.
  if (
    filled >= 3 &&
    keys.length >= 5 &&
    commonest < filled &&
    recurrence <= Math.max(filled / 4, 1.25)
  )
    return true;
  if (filled >= 3 && recurrence === filled) return false;
  if (keys.filter((key) => UNLIKELY_FIELD.test(key)).length * 2 > keys.length) return true;
  return keys.length >= (soleType(values) === "object" ? 8 : 100);
}
