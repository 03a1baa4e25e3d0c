import { definitionOf, nodeOf, SECRET, traitsOf } from "@twoway/core/internal";
import type { AnyField, ConvertNode, Marks, Node, ObjectNode } from "@twoway/core/internal";
import type { ResolvedField, Step } from "@twoway/core/internal";
import { valueOfDefault } from "../callbacks/default-value.js";
import { frozenCopy } from "./frozen-copy.js";
import type { InspectedField, InspectedRule, InspectedValue, Inspection } from "./inspection.js";

type Without<Each, Keys extends PropertyKey> = Each extends unknown ? Omit<Each, Keys> : never;

/** An inspection before it is given its codec, and frozen. */
type Outline = Without<Inspection, "codec">;

/** What sets a kind apart, without what all kinds have. */
type KindDetails = Without<Inspection, Exclude<keyof Inspection, "kind">>;

const freeze = Object.freeze;

function bare(details: KindDetails): Outline {
  return {
    ...details,
    optional: false,
    nullable: false,
    secret: false,
    default: undefined,
    fallback: undefined,
    rules: freeze([]),
    description: freeze({}),
  };
}

function valueOf(value: unknown, codec: Node): InspectedValue {
  if (typeof value === "function") return freeze({ kind: "callback" });
  return freeze(
    traitsOf(codec) & SECRET ? { kind: "secret" } : { kind: "value", value: frozenCopy(value) },
  );
}

const skippingIf = (skips: unknown, outline: Outline): Outline =>
  skips ? { ...outline, skipInvalid: true } : outline;

function ruleOf(step: Step): InspectedRule {
  if (step.warnsOf) return freeze({ ...ruleOf(step.warnsOf), warn: true });
  const definition = definitionOf(step);
  if (definition) {
    const { name, params, jsonSchema } = definition;
    return freeze({ name, builtIn: false, params, ...(jsonSchema && { jsonSchema }) });
  }
  const params = Object.entries(step.params).filter(([, value]) => typeof value !== "function");
  return freeze({ name: step.name, builtIn: true, params: frozenCopy(Object.fromEntries(params)) });
}

function withMarks(
  outline: Outline,
  { optional, default: fieldDefault }: Marks,
  codec: Node,
): Outline {
  return {
    ...outline,
    optional: !!optional && !fieldDefault,
    default:
      fieldDefault &&
      freeze({
        ...valueOf(valueOfDefault(fieldDefault, codec), codec),
        onNull: fieldDefault.onNull,
      }),
  };
}

const lazyTo = (target: () => Node, inSecret: boolean): Outline =>
  bare({ kind: "lazy", target: () => inspectNode(target(), inSecret) });

function fieldOf(
  field: ResolvedField,
  { declared }: ObjectNode,
  inSecret: boolean,
): InspectedField {
  const { name, wireName, codec, marks } = field;
  const entry = declared.get(name)!;
  return freeze({
    name,
    wireName: marks.inline ? undefined : wireName,
    aliases: frozenCopy(marks.aliases?.names ?? []),
    views: frozenCopy(marks.views),
    value:
      typeof entry === "function"
        ? finished(
            withMarks(
              lazyTo(() => codec, inSecret),
              marks,
              codec,
            ),
            entry(),
            inSecret,
          )
        : inspectNode(entry, inSecret),
  });
}

/** The base of a built-in conversion, which has the kind that the conversion was made with. */
const baseOf = <Kind extends Outline["kind"]>(node: ConvertNode, _kind: Kind, inSecret: boolean) =>
  outlineOf(node.base, inSecret) as Outline & { readonly kind: Kind };

function conversionOutline(node: ConvertNode, inSecret: boolean): Outline {
  const { name, id, jsonSchema, Class } = node.conversion;
  switch (name) {
    case "date":
    case "epochMillis":
    case "epochSeconds":
    case "bytes":
    case "url":
    case "standard":
      return bare({ kind: name });
    case "instance":
      return bare({
        kind: "instanceOf",
        class: node.conversion.callbacks![0] as NonNullable<typeof Class>,
      });
    case "set":
      return { ...baseOf(node, "array", inSecret), kind: "set" };
    case "map": {
      const { item, skipInvalid } = baseOf(node, "array", inSecret);
      const [key, value] = (item as Inspection & { readonly kind: "tuple" }).items;
      return skippingIf(
        skipInvalid,
        bare({ kind: "map", key: key!, value: value!, as: "entries" }),
      );
    }
    case "class":
      return { ...baseOf(node, "object", inSecret), class: Class };
    case "custom":
      return bare({ kind: name, base: inspectNode(node.base, inSecret), id, jsonSchema });
    case "transform":
    case "transformAsync":
      return bare({
        kind: "transform",
        base: inspectNode(node.base, inSecret),
        id,
        async: name !== "transform",
      });
    case "pipe":
      return bare({
        kind: name,
        first: inspectNode(node.base, inSecret),
        second: inspectNode(node.conversion.next!, inSecret),
      });
    // A view's mask, and what `forStrictOutput` adds, show as the codec that reads the wire.
    case "masked":
    case "strict":
      return outlineOf(node.base, inSecret);
  }
}

function outlineOf(node: Node, inSecret: boolean): Outline {
  const { kind } = node;
  switch (kind) {
    case "string":
    case "boolean":
    case "number":
    case "int":
    case "decimal":
    case "never":
    case "json":
    case "file":
      return bare({ kind });
    case "unknown":
      return bare({ kind: node.beyondJson ? "any" : kind });
    case "bigint":
      return bare({ kind: node.name });
    case "enum": {
      const { entries, ignoreCase, fallback } = node;
      if (node.literal) return bare({ kind: "literal", value: entries[0]!.typed });
      return bare({ kind, values: frozenCopy(entries), ignoreCase, unlisted: fallback });
    }
    case "array":
      return skippingIf(node.skipping, bare({ kind, item: inspectNode(node.item, inSecret) }));
    case "tuple": {
      const items = freeze(node.items.map((part) => inspectNode(part, inSecret)));
      return bare({ kind, items, rest: node.rest && inspectNode(node.rest, inSecret) });
    }
    case "record": {
      const parts = {
        key: inspectNode(node.key, inSecret),
        value: inspectNode(node.value, inSecret),
      };
      return skippingIf(
        node.skipping,
        bare(node.typed === "map" ? { kind: "map", ...parts, as: "object" } : { kind, ...parts }),
      );
    }
    case "object": {
      const fields = freeze(node.layout().fields.map((field) => fieldOf(field, node, inSecret)));
      const { unknownKeys, rest } = node.settings;
      return bare({
        kind,
        fields,
        unknownKeys,
        rest: rest && inspectNode(rest, inSecret),
        class: undefined,
      });
    }
    case "union":
      return bare({
        kind,
        members: freeze(node.members.map((part) => inspectNode(part, inSecret))),
        unknownTag: node.unknownTag,
        ordered: node.ordered,
      });
    case "tagged":
      if (node.versions) {
        const versions = node.versions.chain.map(({ number, codec }) =>
          freeze({ version: number, value: inspectNode(codec, inSecret) }),
        );
        const { written } = node.versions;
        return bare({ kind: "versioned", key: node.key, versions: freeze(versions), written });
      }
      return bare({
        kind,
        key: node.key,
        members: freeze(
          Array.from(node.members, ([tag, member]) =>
            freeze({ tag: String(tag), value: inspectNode(member, inSecret) }),
          ),
        ),
        otherwise: node.otherwise && inspectNode(node.otherwise, inSecret),
      });
    case "lazy":
      return lazyTo(() => node.children()[0]!, inSecret);
    case "convert":
      return conversionOutline(node, inSecret);
    case "quoted":
      return bare({
        kind: node.content === "json" ? "jsonString" : "asString",
        inner: inspectNode(node.inner, inSecret),
      });
    case "nullable":
      return { ...outlineOf(node.inner, inSecret), nullable: true };
    case "secret":
      return { ...outlineOf(node.inner, true), secret: true };
    case "fallback":
      return { ...outlineOf(node.inner, inSecret), fallback: valueOf(node.value, node.inner) };
    case "rules": {
      const inner = outlineOf(node.inner, inSecret);
      return { ...inner, rules: freeze([...inner.rules, ...node.steps.map(ruleOf)]) };
    }
    case "annotated": {
      const inner = outlineOf(node.inner, inSecret);
      return { ...inner, description: frozenCopy({ ...inner.description, ...node.description }) };
    }
    case "field":
      return withMarks(outlineOf(node.inner, inSecret), node.marks, node.inner);
  }
}

function finished(outline: Outline, codec: Node, inSecret: boolean): Inspection {
  // A `secret` further out than a default or a fallback covers its value too.
  const { default: filler, fallback } = outline;
  const hidden = {
    ...(inSecret &&
      filler?.kind === "value" && { default: freeze({ kind: "secret", onNull: filler.onNull }) }),
    ...((inSecret || outline.secret) && fallback && { fallback: freeze({ kind: "secret" }) }),
  };
  return freeze(
    Object.defineProperty({ ...outline, ...hidden }, "codec", { value: codec }),
  ) as Inspection;
}

const known = /*#__PURE__*/ new WeakMap<Node, Inspection>();
const knownInSecret = /*#__PURE__*/ new WeakMap<Node, Inspection>();

function inspectNode(node: Node, inSecret: boolean): Inspection {
  const cache = inSecret ? knownInSecret : known;
  let inspection = cache.get(node);
  if (!inspection)
    cache.set(node, (inspection = finished(outlineOf(node, inSecret), node, inSecret)));
  return inspection;
}

/**
 * Describes a codec as frozen data, for tools of your own: forms, tables, documentation. One codec
 * always gives the same object. The result has no cycle, as recursion stands behind the kind `"lazy"`.
 *
 * @example
 * const user = inspect(t.object({ name: t.rename("user_name", t.string) }));
 * const fields = user.kind === "object" ? user.fields : [];
 * fields.map(({ wireName, value }) => [wireName, value.kind]); // => [["user_name", "string"]]
 */
export function inspect(codec: AnyField): Inspection {
  return inspectNode(nodeOf(codec, "inspect"), false);
}
