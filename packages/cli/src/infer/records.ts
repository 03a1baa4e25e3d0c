// Tells an object whose keys are data, such as ids or dates, from one whose keys are fields.
import { columnsOf, soleType, type Fields } from "./values.js";

/** Numbers, dates, versions, UUIDs, hashes, addresses and paths: no field is named so. */
const DATA_KEY =
  /^(?:-?\d[\d.:/TZ+ -]*|(?=.*\d)[\da-f-]{12,}|[^@\s]+@[^@\s]+\.\w+|(?:\w+:\/)?\/.*)$/i;
/** Such as `user_1042`, `cus_9s6XKzkN`, `New York` or `@types/node`: a field is seldom named so. */
const UNLIKELY_FIELD = /\d{3}|\d[a-z]+\d|[ /.]/i;

/** With more keys than this an object would be of no use as a type, whatever they are. */
const MOST_FIELDS = 500;

/** Whether values could be entries of one table: of one type, and as objects with most keys shared. */
function areAlike(values: readonly unknown[]): boolean {
  const type = soleType(values);
  if (type !== "object") return type !== undefined;
  const objects = values.filter((value) => value !== null) as Fields[];
  const counts = [...columnsOf(objects).values()].map((column) => column.length);
  return counts.filter((count) => count === objects.length).length * 2 >= counts.length;
}

export function isKeyedByData(
  objects: readonly Fields[],
  columns: ReadonlyMap<string, unknown[]>,
): boolean {
  const keys = [...columns.keys()];
  if (keys.length > MOST_FIELDS || keys.every((key) => DATA_KEY.test(key))) return true;
  const values = [...columns.values()].flat();
  if (keys.length < 3 || !areAlike(values)) return false;

  const filled = objects.filter((object) => Object.keys(object).length > 0).length;
  const commonest = Math.max(...[...columns.values()].map((column) => column.length));
  const recurrence = values.length / keys.length;
  // Fields come back from one object to the next, and data does not.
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
