import { applyNaming } from "./naming.js";
import { quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import { stopIfEarly } from "../../model/early-check.js";
import type { Layout, Marks, ObjectSettings, ResolvedField } from "../../model/layout.js";
import type { Node, ObjectNode } from "../../model/node.js";
import { isAssignable } from "../../values/objects.js";

/** A field as it is written. A function stands for a getter. */
export type Declared = Node | (() => Node);

export function resolved(entry: Declared): Node {
  if (typeof entry !== "function") return entry;
  stopIfEarly();
  return entry();
}

/** Whether `null` is allowed by a `nullable` among the codec's modifiers. `unwrap` would grow every bundle. */
function isNullable(codec: Node): boolean {
  return (
    codec.kind === "nullable" ||
    (codec.kind !== "quoted" && "inner" in codec && isNullable(codec.inner))
  );
}

const NO_MARKS: Marks = {};

/** One declared field, with its policy worked out. */
export function resolveField(
  name: string,
  declared: Node,
  settings: ObjectSettings,
): ResolvedField {
  const codec = declared.kind === "field" ? declared.inner : declared;
  const marks: Marks = declared.kind === "field" ? declared.marks : NO_MARKS;
  const optional = !!marks.optional && !marks.default;
  const isDirect = !marks.inline && !marks.aliases && !marks.default?.onNull;
  const wireName = marks.wireName ?? applyNaming(name, settings.naming);
  return {
    name,
    wireName,
    codec,
    marks,
    optional,
    default: marks.default,
    direct: isDirect ? codec.decode : undefined,
    isString: isDirect && codec.kind === "string",
    assignable: isAssignable(name) && isAssignable(wireName),
    nullish: optional && isNullable(codec),
    inline: marks.inline?.layoutOf(codec, name),
  };
}

/** Every key that a field reads. */
export function wireKeysOf(field: ResolvedField): Iterable<string> {
  return field.inline?.byWireKey.keys() ?? [field.wireName, ...(field.marks.aliases?.names ?? [])];
}

export function resolveLayout(declared: ObjectNode["declared"], settings: ObjectSettings): Layout {
  const fields: ResolvedField[] = [];
  const byWireKey = new Map<string, ResolvedField>();
  const reserved = new Set(settings.withheld?.());
  for (const [name, entry] of declared) {
    const field = resolveField(name, resolved(entry), settings);
    fields.push(field);
    for (const key of wireKeysOf(field)) {
      const other = byWireKey.get(key);
      if (other) {
        const both = `${quote(other.name)} and ${quote(name)}`;
        throw new DefinitionError(`the fields ${both} are both ${quote(key)} on the wire`);
      }
      byWireKey.set(key, field);
      reserved.add(key);
    }
    reserved.add(name);
    field.inline?.reserved.forEach((key) => reserved.add(key));
  }
  return { fields, byWireKey, reserved };
}
