// Versioned data.
import type { BuiltInReport, Hint } from "../draft.js";

export const newerVersion = (value: unknown, newest: number): BuiltInReport => ({
  code: "value",
  expected: `version ${newest} or older`,
  value,
  hint: "a later release of this program wrote the data",
  params: { messageKey: "value.newerVersion", newest },
});

export const afterUpgrade = (version: number): Hint => ({
  key: "upgraded",
  text: `the upgrade to version ${version} gave this`,
});
