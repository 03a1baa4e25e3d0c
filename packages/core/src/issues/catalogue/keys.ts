// Keys that are absent, undeclared or repeated, and repeated items.
import { quote } from "../describe-value.js";
import type { BuiltInReport, Hint } from "../draft.js";

/** `others` are the keys that might be meant for it. */
export function absentKey(name: string, others?: () => Iterable<string>): BuiltInReport {
  const expected = `the key ${quote(name)}`;
  return {
    code: "missing",
    expected,
    message: `expected ${expected}, but it is missing`,
    nearMiss: others && [name, others],
    params: { messageKey: "missing.key", name },
  };
}

/** `known` are the keys that it might be meant for. */
export const unknownKey = (key: string, known?: () => Iterable<string>): BuiltInReport => ({
  code: "unknown_key",
  message: "unknown key",
  detail: ` ${quote(key)}`,
  atKey: true,
  nearMiss: known && [key, known],
  params: { messageKey: "unknown_key.undeclared" },
});

/** A key that `"keep"` cannot keep. */
export const keyNotKept = (key: string): BuiltInReport => ({
  ...unknownKey(key),
  code: "unknown_key",
  hint: "it is not kept, since a field has that name",
  params: { messageKey: "unknown_key.undeclared", hint: "notKept" },
});

export const NOT_IN_EVERY_MEMBER: Hint = {
  key: "notInEveryMember",
  text: "not every member of the union lets it be set",
};

export const IN_OTHER_VIEWS: Hint = {
  key: "inOtherViews",
  text: "the patch must set or remove it, since the old and the new member show it in different views",
};

export const repeatedKey = (): BuiltInReport => ({
  code: "duplicate_key",
  message: "expected each key once, got this one again",
  atKey: true,
  params: { messageKey: "duplicate_key.repeated" },
});

export const equivalentKey = (): BuiltInReport => ({
  code: "duplicate_key",
  message: "expected distinct keys, got one that stands for the same as an earlier one",
  atKey: true,
  params: { messageKey: "duplicate_key.equivalent" },
});

/** `keys` are the names of one field that came together. */
export const keyBesideAlias = (keys: readonly string[]): BuiltInReport => ({
  code: "duplicate_key",
  message: `expected one name for the field, got both ${quote(keys[0])} and ${quote(keys[1])}`,
  atKey: true,
  params: { messageKey: "duplicate_key.alias", keys },
});

/** An entry of a map has the key of the one at the index `first`. */
export const repeatedEntry = (first: number): BuiltInReport => ({
  code: "duplicate_key",
  expected: "distinct keys",
  received: `the key of entry ${first} again`,
  params: { messageKey: "duplicate_key.entry", rule: "map", first },
});

/** An item equals the one at the index `first`. */
export const repeatedItem = (rule: "unique" | "set", first: number): BuiltInReport => ({
  code: "value",
  expected: "distinct items",
  received: `a repeat of item ${first}`,
  params: { messageKey: "value.repeated", rule, first },
});
