// What `refine` and `refineAsync` share: their options, and the issue that they give.
import { messageOf } from "./rule.js";
import { containersOf, toWirePath } from "./wire-path.js";
import { BROKEN_RULE, brokenRule } from "../issues/catalogue/callbacks.js";
import { quote } from "../issues/describe-value.js";
import type { Message, PathKey } from "../issues/issue.js";
import { idOf, type CallbackOptions } from "../model/callback-id.js";
import { checkOptions } from "../model/check-options.js";
import { DefinitionError } from "../model/definition-error.js";
import type { FAILED, Node, ObjectNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Step } from "../model/step.js";

/** Options for `refine` and `refineAsync`. */
export interface RefineOptions extends CallbackOptions {
  readonly message?: Message;
  /** Default: `"custom"`. */
  readonly code?: string;
  /** Where the issue points, from the value down, in property names. */
  readonly path?: readonly PathKey[];
}

/** The options of a rule that reads only some fields of an object. */
export interface RefineFieldsOptions<F> extends RefineOptions {
  /** The properties that the rule reads. `pick` and `omit` keep a rule whose fields they keep. */
  readonly fields: readonly F[];
}

/** The properties `F` of an object `T`. A `null` stays. */
export type Picked<T, F extends keyof NonNullable<T>> = Pick<NonNullable<T>, F> | (T & null);

export interface Refinement {
  readonly id?: string;
  readonly name: "refine" | "refineAsync";
  /** The user's own message. */
  readonly message: Message | undefined;
  readonly code: string;
  readonly path: readonly PathKey[];
  readonly fields: readonly string[] | undefined;
}

export function refinementOf(
  name: Refinement["name"],
  check: unknown,
  given: Message | Partial<RefineFieldsOptions<PropertyKey>> = {},
): Refinement {
  if (typeof check !== "function") throw new DefinitionError(`${name}: expected a function`);
  const options =
    typeof given === "string" || typeof given === "function" ? { message: given } : given;
  checkOptions(options, ["message", "code", "path", "fields", "id"]);
  const { message, code, path = [], fields } = options;
  if (!Array.isArray(path) || (fields && !Array.isArray(fields))) {
    throw new DefinitionError(`${name}: expected path and fields as lists of property names`);
  }
  return {
    ...idOf(name, options),
    name,
    message: messageOf(name, message),
    code: code ?? "custom",
    path: Object.freeze([...(path as PathKey[])]),
    fields: fields && Object.freeze(fields.map(String)),
  };
}

/** The step's `params`, for code that inspects nodes. */
export function paramsOf(
  { message = BROKEN_RULE, code, path, fields, id }: Refinement,
  check: unknown,
): Step["params"] {
  return {
    check,
    message,
    code,
    ...(path.length && { path }),
    ...(fields && { fields }),
    ...(id && { id }),
  };
}

/** The object codecs that `fields` refers to. Throws if one of them lacks a field. */
export function objectsWith(
  { name, fields }: Refinement,
  codec: Node,
  resolve: boolean,
): ObjectNode[] {
  return (fields ? containersOf(codec, resolve) : []).flatMap((node) => {
    if (node.kind === "lazy") return [];
    if (node.kind !== "object") throw new DefinitionError(`${name}: only an object has fields`);
    const absent = fields?.find((field) => !node.declared.has(field));
    if (absent === undefined) return node;
    throw new DefinitionError(`${name}: the object has no field ${quote(absent)}`);
  });
}

/** Reports that the rule does not hold. `wire` is what was decoded, and absent when encoding. */
export function refuse(refinement: Refinement, run: Run, node: Node, wire: unknown): typeof FAILED {
  const { name, message, code, path } = refinement;
  const below = wire === undefined ? path : toWirePath(node, path, wire);
  return run.fail(node, {
    ...brokenRule(name),
    code,
    ownMessage: message,
    path: [...run.path, ...below],
  });
}
