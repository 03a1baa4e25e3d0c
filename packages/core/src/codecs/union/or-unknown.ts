// `orUnknown` is a `firstOf` of the codec and a catch-all. The catch-all is a `custom` conversion
// that takes only what is new to the codec, so every tool handles it with no code of its own.
import { unionNode } from "./union.js";
import { tagsOf, variantsOf } from "./variants.js";
import { json } from "../any-json.js";
import { convertNode } from "../convert.js";
import { custom } from "../custom.js";
import { lazyNode } from "../lazy.js";
import { number } from "../number.js";
import { string } from "../primitives.js";
import { record } from "../record.js";
import { A_CUSTOM_VALUE } from "../../issues/catalogue/types.js";
import { describeValue, quote } from "../../issues/describe-value.js";
import type { Draft } from "../../issues/draft.js";
import { asCodec, childOf, nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { forkOf } from "../../model/forks.js";
import type { Fields } from "../../model/layout.js";
import { FAILED, type ConvertNode, type Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { DEFERRED } from "../../model/traits.js";
import { walkUnwrapped } from "../../model/unwrap.js";
import type { AnyCodec, Codec, Flat, PresentInput } from "../../types/codec.js";
import type { Json } from "../../types/json.js";
import { getOwn, isObject } from "../../values/objects.js";
import { once } from "../../values/once.js";

/**
 * A string or number that an enum does not list. `orUnknown` gives it, and a literal is not
 * assignable to it, so a misspelt value does not compile.
 */
export type Unlisted<T extends string | number> = T & { readonly "~unlisted": true };

type UnlistedOf<T> = T extends string
  ? string extends T
    ? never
    : Unlisted<string>
  : T extends number
    ? number extends T
      ? never
      : Unlisted<number>
    : never;

type Kept<Tag> = Flat<{ -readonly [K in keyof Tag]: Tag[K] } & { raw: { [key: string]: Json } }>;

/** How a catch-all tells the values that it takes, and how it holds them. */
interface Keeping {
  readonly id: string;
  readonly is: (value: unknown) => boolean;
  readonly decode: (wire: unknown) => unknown;
  readonly encode: (value: unknown) => unknown;
  /** Whether a value that the codec refused with these issues is new, and not just wrong. */
  readonly isNew: (wire: unknown, issues: readonly Draft[], depth: number) => boolean;
}

/** Keeping a value loses nothing, so it counts as far less than a dropped key. */
const KEPT_AS_UNKNOWN = 1e-6;

function catchAll(known: Node, base: Codec, { isNew, ...converter }: Keeping): Node {
  const { conversion } = nodeOf(custom(base, converter), "orUnknown") as ConvertNode;

  /** The codec's issues with a new value. Any other value is reported, and gives `undefined`. */
  function issuesWithNew(wire: unknown, run: Run, node: Node): readonly Draft[] | undefined {
    const fork = forkOf(run);
    if (known.decode(wire, fork) !== FAILED) run.mismatch(node, A_CUSTOM_VALUE, wire);
    else if (isNew(wire, fork.issues, run.depth)) return fork.issues;
    else for (const issue of fork.issues) run.issues.push(issue);
    return undefined;
  }

  return convertNode(nodeOf(base, "orUnknown"), {
    ...conversion,
    catches: converter.is,
    toTyped(wire, run, node) {
      const issues = issuesWithNew(wire, run, node);
      if (!issues) return FAILED;
      for (const issue of issues) run.warn(issue);
      // A union around this one then prefers a member that knows the value.
      run.dropped += KEPT_AS_UNKNOWN;
      return converter.decode(wire);
    },
    toBase(value, run, node) {
      const wire = converter.encode(value);
      if (!issuesWithNew(wire, run, node)) return FAILED;
      run.dropped += KEPT_AS_UNKNOWN;
      return wire;
    },
  });
}

/** A catch-all for each type, string or number, of which the codec lists values. */
function unlistedValues(known: Node): Node[] {
  const alternatives = walkUnwrapped(
    known,
    (node) => (node.kind === "union" || node.kind === "nullable") && node.children(),
  );
  const entries = [...alternatives].flatMap((node) => (node.kind === "enum" ? node.entries : []));
  const same = (value: unknown): unknown => value;
  const catchAlls = Object.entries({ string, number })
    .filter(([type]) => entries.some(({ wire }) => typeof wire === type))
    .map(([type, base]) =>
      catchAll(known, base as Codec, {
        id: `orUnknown ${type}`,
        // A typed value that has another wire value must not be written as itself.
        is: (value) => typeof value === type && !entries.some(({ typed }) => typed === value),
        decode: same,
        encode: same,
        isNew: () => true,
      }),
    );
  if (catchAlls.length) return catchAlls;
  throw new DefinitionError(
    'orUnknown: expected an enum. For a union of objects, add a tag such as { type: "unknown" }',
  );
}

function unknownMembers(known: Node, tag: Fields): Node {
  const [[key, name] = []] = Object.entries(tag);
  const listed = once((): unknown[] => {
    const values = variantsOf(known, "decode").flatMap(
      ({ layout }) => tagsOf(layout, "decode", 1).get(JSON.stringify([key]))?.values ?? [],
    );
    if (name === undefined || !values.includes(name as string)) return values;
    throw new DefinitionError(`orUnknown: a member has the tag ${quote(name)} already`);
  });
  // A recursive member's fields may lead back to this very codec, so they wait for the first use.
  if (!(known.traits & DEFERRED)) listed();
  return catchAll(known, record(json) as Codec, {
    id: `orUnknown ${JSON.stringify(tag)}`,
    is: (value) =>
      isObject(value) &&
      isObject(getOwn(value, "raw")) &&
      (key === undefined || getOwn(value, key) === name),
    decode: (raw) => ({ ...tag, raw }),
    encode: (value) => (value as Fields)["raw"],
    isNew(wire, [first], depth) {
      if (key === undefined) return true;
      const given = getOwn(wire as Fields, key);
      if (given === undefined || typeof given === "object") return false;
      // Members that share this tag may be told apart by a second one, whose value is new.
      const isSecondTag = first?.tagDepth === 1 && first.path.length === depth + 1;
      return !listed().includes(given) || (isSecondTag && first.code === "value");
    },
  });
}

/**
 * Reads an enum of an API that may grow. An unlisted value of the right type is kept as it is, with
 * a warning, and is written back unchanged.
 *
 * @example
 * const Status = t.orUnknown(t.enumOf(["open", "paid"]));
 * t.decodeOrThrow(Status, "held"); // => "held"
 */
export function orUnknown<C extends AnyCodec>(
  codec: C,
): Codec<
  C["~typed"] | UnlistedOf<C["~typed"]>,
  C["~encoded"] | UnlistedOf<C["~encoded"]>,
  PresentInput<C> | UnlistedOf<C["~typed"]>
>;
/**
 * Reads a union of objects that may gain members. An object with an unlisted tag is kept as
 * `{ ...tag, raw }`, with a warning, and `raw` is written back. With `{}` as the tag, so is any
 * object that no member fits.
 *
 * @example
 * const Event = t.orUnknown(t.union([t.object({ type: t.literal("sale") })]), { type: "unknown" });
 * t.decodeOrThrow(Event, { type: "gift" }); // => { type: "unknown", raw: { type: "gift" } }
 */
export function orUnknown<C extends AnyCodec, const Tag extends Readonly<Record<string, string>>>(
  codec: C,
  tag: Tag,
): Codec<
  C["~typed"] | Kept<Tag>,
  C["~encoded"] | { [key: string]: Json },
  PresentInput<C> | Kept<Tag>
>;
export function orUnknown(codec: AnyCodec, tag?: Fields): AnyCodec {
  const known = childOf(codec, "orUnknown");
  const isTag = ([key, value]: [string, unknown], index: number): boolean =>
    index === 0 && key !== "raw" && typeof value === "string";
  if (tag !== undefined && !(isObject(tag) && Object.entries(tag).every(isTag))) {
    throw new DefinitionError(
      `orUnknown: expected one tag other than "raw", such as { type: "unknown" }, got ${describeValue(tag)}`,
    );
  }
  const build = (): Node =>
    unionNode(
      [known, ...(tag ? [unknownMembers(known, { ...tag })] : unlistedValues(known))],
      undefined,
      true,
    );
  return asCodec<Codec>(known.traits & DEFERRED ? lazyNode(build) : build());
}
