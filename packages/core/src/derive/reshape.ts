// What `extend`, `pick`, `omit`, `partial`, `required` and `view` share: changing the fields of an
// object codec that may stand under rules and other wrappers.
import { objectNode } from "../codecs/object/object.js";
import { resolved, resolveField, wireKeysOf } from "../codecs/object/resolve-layout.js";
import { quote } from "../issues/describe-value.js";
import { DefinitionError } from "../model/definition-error.js";
import type { NodeAs } from "../model/kinds.js";
import type { ObjectSettings } from "../model/layout.js";
import type { Node, ObjectNode } from "../model/node.js";
import type { RuleDefinition, Step } from "../model/step.js";
import { DEFERRED } from "../model/traits.js";
import { definitionOf } from "../rules/define-rule.js";

/** The fields that a rule declares it reads. */
export const fieldsOfRule = (step: Step): readonly string[] | undefined =>
  step.params["fields"] as readonly string[] | undefined;

/** The error for a rule that would get a different object from the one it was written for. */
export function cannotKeep(where: string, step: Step, lost: string | undefined): DefinitionError {
  const own = definitionOf(step)?.name;
  const advice = own ? "Add it" : "Give it `fields`, or add it";
  const reason =
    lost === undefined
      ? `it may read any field. ${advice} after deriving`
      : `it reads the field ${quote(lost)}. Add it after deriving`;
  return new DefinitionError(`${where}: the ${own ?? step.name} rule cannot be kept, as ${reason}`);
}

/** The object with other fields. The keys of removed fields are never kept as unknown keys. */
export function withFields(
  object: ObjectNode,
  fields: ObjectNode["declared"],
  settings = object.settings,
): Node {
  const gone = [...object.declared].filter(([name]) => !fields.has(name));
  if (!gone.length) return objectNode(fields, settings);
  // Listed even if this object keeps no unknown keys, since it may be inline in one that does.
  function* withheld(): Iterable<string> {
    yield* settings.withheld?.() ?? [];
    for (const [name, entry] of gone) {
      yield name;
      const field = resolveField(name, resolved(entry), settings);
      yield* [...wireKeysOf(field), ...(field.inline?.reserved.keys() ?? [])];
    }
  }
  const waits = gone.some(([, entry]) => typeof entry === "function" || entry.traits & DEFERRED);
  return objectNode(fields, { ...settings, withheld, ...(waits && { waits }) });
}

/** What the fields of two objects together must go on withholding. */
export function withheldByBoth(
  { settings: a }: ObjectNode,
  { settings: b }: ObjectNode,
): Pick<ObjectSettings, "withheld" | "waits"> {
  const withheld = (): string[] => [...(a.withheld?.() ?? []), ...(b.withheld?.() ?? [])];
  return a.withheld || b.withheld ? { withheld, waits: !!(a.waits || b.waits) } : {};
}

/** A list of field names from the user, checked. */
export function namesGiven(where: string, keys: unknown): Set<string> {
  if (!Array.isArray(keys)) throw new DefinitionError(`${where}: expected a list of field names`);
  return new Set(keys.map(String));
}

export function requireFields(where: string, object: ObjectNode, names: Iterable<string>): void {
  for (const name of names) {
    if (!object.declared.has(name))
      throw new DefinitionError(`${where}: there is no field ${quote(name)}`);
  }
}

export interface Reshaping {
  /** The name of the call, for errors. */
  readonly where: string;
  readonly object: (object: ObjectNode) => Node;
  /** The rule for the new object. Throws if the rule cannot be kept. */
  readonly rule: (step: Step) => RuleDefinition;
}

/**
 * Changes the object under a codec's wrappers. Its name, description and fast code describe the old
 * object, so they are dropped.
 */
export function reshape(node: Node, how: Reshaping): Node {
  switch (node.kind) {
    case "object":
      return how.object(node);
    case "rules":
      return node.around(reshape(node.inner, how), node.steps.map(how.rule));
    case "secret":
      return node.around(reshape(node.inner, how));
    case "annotated":
      return node.message?.around(reshape(node.inner, how)) ?? reshape(node.inner, how);
    case "lazy":
      return node.another(() => reshape(node.target(), how));
    default:
      node satisfies Exclude<Node, NodeAs<"transparent">>;
      if (node.kind === "convert" && node.conversion.Class) return reshape(node.base, how);
      throw new DefinitionError(
        `${how.where}: expected an object codec, got one of kind ${node.kind}`,
      );
  }
}
