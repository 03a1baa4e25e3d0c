// What goes wrong in users' code: callbacks, classes and other libraries' schemas.
import { quoteWhole } from "@twoway/parser/internal";
import { quote } from "../describe-value.js";
import type { BuiltInReport } from "../draft.js";

const LONGEST_REASON = 200;

/** The message of an error, to follow a statement. It may quote input. */
function reasonOf(cause: unknown): string {
  const reason: unknown = cause instanceof Error ? cause.message : cause;
  if (typeof reason !== "string") return "";
  return `: ${quoteWhole(reason.slice(0, LONGEST_REASON)).slice(1, -1).replaceAll('\\"', '"')}`;
}

/** A callback or a getter threw. */
export const thrown = (cause: unknown): BuiltInReport => ({
  code: "custom",
  message: "an error was thrown",
  detail: reasonOf(cause),
  cause,
  params: { messageKey: "custom.thrown" },
});

export const BROKEN_RULE = "the value breaks a rule";

export const brokenRule = (rule: "refine" | "refineAsync"): BuiltInReport => ({
  code: "custom",
  message: BROKEN_RULE,
  params: { messageKey: "custom.refine", rule },
});

export const schemaRefused = (): BuiltInReport => ({
  code: "custom",
  message: "the schema refused the value",
  params: { messageKey: "custom.schemaRefused" },
});

export const schemaChanges = (): BuiltInReport => ({
  code: "custom",
  message: "the schema changes this value, so it would not read back",
  hint: "give fromStandard an encode function",
  params: { messageKey: "custom.schemaChanges" },
});

/** `decodeInto` could not assign. */
export const unsettableTarget = (cause: unknown): BuiltInReport => ({
  code: "custom",
  message: "the target's property cannot be set",
  detail: reasonOf(cause),
  cause,
  params: { messageKey: "custom.unsettableTarget" },
});

const NEEDS_CREATE = "classOf needs a create option to build this class";

export const constructorThrew = (cause: unknown): BuiltInReport => ({
  code: "custom",
  message: `${NEEDS_CREATE}: its constructor threw${reasonOf(cause)}`,
  cause,
  params: { messageKey: "custom.constructorThrew" },
});

export const unsettableField = (name: string): BuiltInReport => ({
  code: "custom",
  message: `${NEEDS_CREATE}: ${quote(name)} cannot be set, and has another value than came`,
  params: { messageKey: "custom.unsettableField", name },
});

/** An undeclared key has the name of a member of the class. */
export const unkeptKey = (name: string): BuiltInReport => ({
  code: "custom",
  message: `the key ${quote(name)} cannot be kept`,
  params: { messageKey: "custom.unkeptKey" },
  inputParams: { name },
});
