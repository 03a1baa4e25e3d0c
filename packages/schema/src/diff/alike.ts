// Whether two codecs make the same of a text, judged from their definitions.
import type { Node, ResolvedField, Step } from "@twoway/core/internal";
import {
  conversionCallbacks,
  sameCallback,
  sameCallbacks,
  stepCallbacks,
} from "../callbacks/callbacks.js";
import { sameJson, STORED } from "../callbacks/given.js";
import { aliasesOf } from "../shape/shape.js";
import { sameDefault, sameGiven, sameStep } from "./same-parts.js";

/**
 * - `"same"`: they read and write the same texts, and give the same values.
 * - `"typed"`: where both read a text that the first wrote, they give the same value.
 * - `"apart"`: values that the first keeps apart, the second does too.
 */
export type Likeness = "same" | "typed" | "apart";

const DEEPEST = 400;

const changes = (step: Step): boolean => !!step.tidy || step.name === "normalize";

/** The codec under the wrappers that make no difference to this likeness. */
function bare(codec: Node, likeness: Likeness): Node {
  const loose = likeness !== "same";
  const seen = new Set<Node>();
  for (let node = codec; ;) {
    if (seen.has(node)) return node;
    seen.add(node);
    if (node.kind === "lazy") node = node.target();
    else if (node.kind === "annotated" || node.kind === "secret") node = node.inner;
    else if (loose && (node.kind === "nullable" || node.kind === "field")) node = node.inner;
    else if (loose && node.kind === "rules" && !node.steps.some(changes)) node = node.inner;
    else return node;
  }
}

/** The kinds whose typed value is the text's own, by its JavaScript type. */
function typedAs(node: Node): string | undefined {
  if (node.kind === "int" || node.kind === "number") return node.wide ? undefined : "number";
  if (node.kind === "string" || node.kind === "boolean" || node.kind === "bigint") return node.kind;
  if (node.kind !== "enum" || node.ignoreCase || node.fallback !== undefined) return undefined;
  const types = new Set(node.entries.map(({ typed, wire }) => (typed === wire ? typeof wire : "")));
  return (types.size === 1 && [...types][0]) || undefined;
}

/** Whether a codec writes back whatever it reads, so that no two values become one. */
function isFaithful(codec: Node, depth = 0): boolean {
  const node = bare(codec, "apart");
  if (node.kind === "enum") return !node.ignoreCase && node.fallback === undefined;
  if (!/^(union|array|tuple)$/.test(node.kind))
    return /^(string|boolean|int|never)$/.test(node.kind);
  return depth < 4 && node.children().every((child) => isFaithful(child, depth + 1));
}

export interface AlikeOptions {
  /** An object's other fields do not count. */
  readonly only?: readonly string[] | undefined;
  /** A callback is handed the value. It can see the order of keys, as a signature's check does. */
  readonly ordered?: boolean;
}

export function alike(
  first: Node,
  second: Node,
  wanted: Likeness,
  { only, ordered = false }: AlikeOptions = {},
): boolean {
  const assumed = new Map<Node, Record<Likeness, Set<Node>>>();

  function fieldsAlike(
    a: ResolvedField,
    b: ResolvedField,
    likeness: Likeness,
    depth: number,
  ): boolean {
    if (!a.inline !== !b.inline || !visit(a.codec, b.codec, likeness, depth)) return false;
    const defaults = sameDefault(a.default, a.codec, b.default, b.codec);
    if (likeness === "same") {
      const keys =
        !!a.inline || (a.wireName === b.wireName && sameJson(aliasesOf(a), aliasesOf(b)));
      return keys && defaults && a.optional === b.optional;
    }
    const read = !!a.inline || [b.wireName, ...aliasesOf(b)].includes(a.wireName);
    return (
      read && (defaults || !((a.optional && b.default) || b.default?.onNull || a.default?.onNull))
    );
  }

  function objectsAlike(
    a: Node,
    b: Node,
    likeness: Likeness,
    depth: number,
    names?: readonly string[],
  ): boolean {
    if (a.kind !== "object" || b.kind !== "object") return false;
    const [own, others] = [a, b].map((node) =>
      node.layout().fields.filter(({ name }) => names?.includes(name) ?? true),
    ) as [ResolvedField[], ResolvedField[]];
    const keeps =
      !names && (a.settings.unknownKeys === "keep" || b.settings.unknownKeys === "keep");
    if (likeness === "same" || keeps) {
      const reserved = [a, b].map((node) => [...node.layout().reserved].sort());
      if (a.settings.unknownKeys !== b.settings.unknownKeys || own.length !== others.length)
        return false;
      if (keeps && !sameJson(reserved[0], reserved[1])) return false;
    }
    const unwritten = (field: ResolvedField): boolean =>
      field.optional &&
      !field.inline &&
      a.settings.unknownKeys !== "keep" &&
      ![field.wireName, ...aliasesOf(field)].some((key) => a.layout().byWireKey.has(key));
    const shared = others.filter(({ name }) => a.declared.has(name));
    if (ordered && shared.some(({ name }, index) => name !== own[index]?.name)) return false;
    const added = others.filter(({ name }) => !a.declared.has(name));
    return (
      (likeness === "apart" || added.every(unwritten)) &&
      own.every((field) => {
        const other = others.find(({ name }) => name === field.name);
        return !!other && fieldsAlike(field, other, likeness, depth);
      })
    );
  }

  function visit(
    left: Node,
    right: Node,
    likeness: Likeness,
    depth: number,
    names?: readonly string[],
  ): boolean {
    const [a, b] = [bare(left, likeness), bare(right, likeness)];
    if (a === b) return true;
    if (likeness === "apart" && isFaithful(b)) return true;
    if (depth > DEEPEST) return false;
    // One failure fails the whole, so a pair that is met again may be taken to hold.
    if (!names) {
      const met = assumed.get(a) ?? { same: new Set(), typed: new Set(), apart: new Set() };
      if (met[likeness].has(b)) return true;
      assumed.set(a, met);
      met[likeness].add(b);
    }
    const inner = (x: Node | undefined, y: Node | undefined, how = likeness): boolean =>
      x && y ? visit(x, y, how, depth + 1) : x === y;
    const handed = (x: Node, y: Node, how: Likeness): boolean =>
      ordered ? inner(x, y, how) : alike(x, y, how, { ordered: true });
    const lists = (x: readonly Node[], y: readonly Node[], how = likeness): boolean =>
      x.length === y.length && x.every((one, index) => inner(one, y[index], how));

    if (likeness !== "same" && typedAs(a) && typedAs(a) === typedAs(b)) return true;
    if (likeness === "apart" && typedAs(a) && (b.kind === "bigint" || b.kind === "decimal"))
      return a.kind !== "string";
    if (a.kind === "object") return objectsAlike(a, b, likeness, depth + 1, names);
    if (a.kind === "bigint" && b.kind === a.kind) return a.name === b.name;
    if (a.kind === "array" && b.kind === a.kind) return inner(a.item, b.item);
    if (a.kind === "tuple" && b.kind === a.kind)
      return lists(a.items, b.items) && inner(a.rest, b.rest);
    if (a.kind === "nullable" && b.kind === a.kind) return inner(a.inner, b.inner);
    if (a.kind === "quoted" && b.kind === a.kind)
      return a.content === b.content && inner(a.inner, b.inner);
    if (a.kind === "field" && b.kind === a.kind) {
      return (
        sameDefault(a.marks.default, a.inner, b.marks.default, b.inner) && inner(a.inner, b.inner)
      );
    }
    if (a.kind === "enum" && b.kind === a.kind) {
      const listed = a.entries.every((one) => b.entries.some((other) => sameJson(one, other)));
      const settings = a.ignoreCase === b.ignoreCase && a.fallback === b.fallback;
      return (
        listed &&
        (likeness !== "same" ||
          (settings && a.literal === b.literal && a.entries.length === b.entries.length))
      );
    }
    if (a.kind === "record" && b.kind === a.kind) {
      return (
        (a.typed === b.typed || likeness === "apart") &&
        inner(a.key, b.key) &&
        inner(a.value, b.value)
      );
    }
    // Which member of a union wins, and whether a fallback is used, rests on all that they refuse.
    if (a.kind === "fallback" && b.kind === a.kind) {
      return inner(a.inner, b.inner, "same") && sameGiven(a.value, a.inner, b.value, b.inner);
    }
    if (a.kind === "union" && b.kind === a.kind) {
      return a.unknownTag === b.unknownTag && lists(a.members, b.members, "same");
    }
    if (a.kind === "tagged" && b.kind === a.kind) {
      const exactly = likeness === "same" || !!a.otherwise;
      if (a.key !== b.key || (exactly && a.members.size !== b.members.size)) return false;
      if (likeness === "same" && !sameCallback(a.tagOf, b.tagOf)) return false;
      const how = likeness === "apart" ? "typed" : likeness;
      const members = [...a.members].every(([tag, member]) =>
        inner(member, b.members.get(tag), how),
      );
      return members && (!exactly || inner(a.otherwise, b.otherwise, how));
    }
    if (a.kind === "convert" && b.kind === a.kind) {
      const [x, y] = [a.conversion, b.conversion];
      const callbacks = conversionCallbacks(a);
      if (x.name !== y.name || !sameCallbacks(callbacks, conversionCallbacks(b))) return false;
      // A callback may tell two classes apart. A snapshot knows a class by its name alone.
      if (
        likeness === "typed" &&
        x.Class !== y.Class &&
        (x.expected !== y.expected || !(STORED in x || STORED in y))
      )
        return false;
      if (!callbacks.length) return inner(a.base, b.base);
      return handed(a.base, b.base, likeness === "apart" ? "typed" : likeness);
    }
    if (a.kind === "rules" && b.kind === a.kind) {
      const [x, y] = [a, b].map(({ steps }) =>
        likeness === "same" ? steps : steps.filter(changes),
      ) as [Step[], Step[]];
      const steps =
        x.length === y.length &&
        x.every((step, index) => sameStep(step, a.inner, y[index]!, b.inner));
      const compare = x.some((step) => stepCallbacks(step).length) ? handed : inner;
      return steps && compare(a.inner, b.inner, likeness === "apart" ? "typed" : likeness);
    }
    const wide = (node: Node): boolean => "wide" in node && !!node.wide;
    return a.kind === b.kind && !a.children().length && wide(a) === wide(b);
  }

  return visit(first, second, wanted, 0, only);
}
