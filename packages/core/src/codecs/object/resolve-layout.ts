import { applyNaming } from "./naming.js";
import { quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import { stopIfEarly } from "../../model/early-check.js";
import type { Keys, Layout, Marks, ObjectSettings, ResolvedField } from "../../model/layout.js";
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

type ByWireKey = Map<string, ResolvedField>;

function addKeys(byWireKey: ByWireKey, field: ResolvedField): ByWireKey {
  for (const key of wireKeysOf(field)) {
    const other = byWireKey.get(key);
    if (other) {
      throw new DefinitionError(
        `the fields ${quote(other.name)} and ${quote(field.name)} are both ${quote(key)} on the wire`,
      );
    }
    byWireKey.set(key, field);
  }
  return byWireKey;
}

const readsOwnName = (field: ResolvedField): boolean =>
  field.wireName === field.name && !field.inline && !field.marks.aliases;

/** A layout lives as long as its codec, so it keeps only what most calls need. */
export class ResolvedLayout implements Layout {
  readonly fields: readonly ResolvedField[];
  readonly reserved: Keys;
  declare private keys: ByWireKey | undefined;

  constructor(declared: ObjectNode["declared"], settings: ObjectSettings) {
    const fields = (this.fields = [...declared].map(([name, entry]) =>
      resolveField(name, resolved(entry), settings),
    ));
    this.reserved = declared;
    // If each field reads only its own name, no keys can clash, and only the names are reserved.
    if (!settings.withheld && fields.every(readsOwnName)) return;
    fields.reduce(addKeys, new Map());
    const reserved = (this.reserved = new Set(settings.withheld?.()));
    for (const field of fields) {
      for (const key of field.inline?.reserved.keys() ?? wireKeysOf(field)) reserved.add(key);
      reserved.add(field.name);
    }
  }

  get byWireKey(): ByWireKey {
    return (this.keys ??= this.fields.reduce(addKeys, new Map()));
  }
}
