// Decides whether a value can be shown before it is complete, and which codec then reads its parts.
import {
  ARRAY,
  getOwn,
  innerOf,
  isObject,
  isSwitch,
  keepsWire,
  OBJECT,
  readingMode,
  STRING,
  unwrap,
  wireTypes,
} from "@twoway/core/internal";
import type { Choice, Fields, Node, NodeOf, Scalar, TagSwitch } from "@twoway/core/internal";
import type { ParseOptions } from "../options.js";

/** A codec as far as it matters for a value that is still open. */
export interface Shape {
  /** The codec under all wrappers and unions. */
  readonly node: Node;
  /** The keys that `tagged` has taken out of the object. */
  readonly tags: readonly string[];
  /** Whether a union has picked it, so that its literal fields are certain. */
  readonly isPicked: boolean;
  /** The most items, or code points. */
  readonly longest: number;
  readonly trims: boolean;
  /** Whether it is under `skipInvalid`, so that an open item may yet be left out. */
  readonly skips: boolean;
  /** What the conversions around it make of the unfinished value, innermost first. */
  readonly conversions: readonly ((value: Fields) => unknown)[];
}

/** What has come of an open object. */
export interface SeenMembers {
  keys(): Iterable<string>;
  /** The wire value of a member that is complete. */
  wireAt(key: string): unknown;
  /** Notes that the member under this key holds a tag which no codec takes. */
  refuseTag(key: string): void;
}

const knownTypes = /*#__PURE__*/ new WeakMap<Node, number>();

/** Whether a codec reads some values of a JSON type. */
export function takesType(codec: Node, type: number): boolean {
  let types = knownTypes.get(codec);
  if (types === undefined) knownTypes.set(codec, (types = wireTypes(codec, "decode")));
  return !!(types & type);
}

/** Whether a codec refuses every object that has all of these keys. */
function refusesKeys(codec: Node, keys: readonly string[], options: ParseOptions): boolean {
  if (!takesType(codec, OBJECT)) return true;
  const node = unwrap(codec, (wrapper) => keepsWire(wrapper) && wrapper.kind !== "fallback");
  if (node.kind === "union")
    return (
      node.unknownTag === undefined && node.members.every((one) => refusesKeys(one, keys, options))
    );
  if (node.kind === "tagged") {
    const others = keys.filter((key) => key !== node.key);
    return (
      !node.otherwise &&
      [...node.members.values()].every((one) => refusesKeys(one, others, options))
    );
  }
  if (node.kind !== "object" || readingMode(node, options) !== "reject") return false;
  return keys.some((key) => !node.layout().byWireKey.has(key));
}

/** The tag that a switch reads, with the key of the member that holds it, if it has come. */
function tagOf({ path, aliases }: TagSwitch, seen: SeenMembers): [string, unknown] | undefined {
  let found: [string, unknown] | undefined;
  for (const [index, name] of path.entries()) {
    const holder = found?.[1];
    const read = (key: string): unknown =>
      index === 0 ? seen.wireAt(key) : isObject(holder) ? getOwn(holder, key) : undefined;
    const names = index === path.length - 1 ? [name, ...aliases] : [name];
    const key = names.find((other) => read(other) !== undefined);
    if (key === undefined) return undefined;
    found = [found?.[0] ?? key, read(key)];
  }
  return found;
}

/** The only member of a union that an object can still be. */
function memberForObject(
  node: NodeOf<"union">,
  seen: SeenMembers,
  tags: readonly string[],
  options: ParseOptions,
): Node | undefined {
  const takesAnyTag = node.unknownTag !== undefined;
  let choice = node.choice("decode");
  for (let tag; isSwitch(choice) && (tag = tagOf(choice, seen));) {
    const listed: Choice | undefined = choice.cases.get(tag[1] as Scalar);
    if (!listed && options.coerce) return undefined;
    choice = listed ?? choice.unlisted;
    if (!isSwitch(choice) && !choice.length && !takesAnyTag) seen.refuseTag(tag[0]);
  }
  if (isSwitch(choice) && takesAnyTag) return undefined;
  let left = isSwitch(choice) ? node.members : choice;
  if (left.length > 1) {
    const keys = [...seen.keys()].filter((key) => !tags.includes(key));
    left = left.filter((member) => !refusesKeys(member, keys, options));
  }
  return left.length === 1 ? left[0] : undefined;
}

/**
 * The shape of a string, array or object, or `undefined` where nothing true can be said of it yet.
 * That is so under a `fallback` or a conversion, and while several members of a union could fit.
 */
export function shapeOf(
  codec: Node,
  type: number,
  options: ParseOptions,
  seen?: SeenMembers,
): Shape | undefined {
  const tags: string[] = [];
  const conversions: Shape["conversions"][number][] = [];
  let [isPicked, trims, longest] = [false, false, Infinity];
  for (let node: Node | undefined = codec; node && takesType(node, type);) {
    if (node.kind === "rules") {
      for (const { name, params, decodeOnly } of node.steps) {
        // Such a rule neither refuses nor changes a value.
        if (name === "warn") continue;
        if (name === "maxLength" || name === "length")
          longest = Math.min(longest, params["bound"] as number);
        else if (name === "trim") trims = true;
        // Half of an address is no address, and a step that changes a value needs all of it.
        else if (type === STRING ? name !== "minLength" : decodeOnly && name !== "refineAsync")
          return undefined;
      }
      node = node.inner;
    } else if (node.kind === "convert") {
      const { unfinished } = node.conversion;
      if (!unfinished || type !== OBJECT) return undefined;
      conversions.unshift(unfinished);
      node = node.base;
    } else if (node.role) {
      node = node.kind === "fallback" || node.kind === "quoted" ? undefined : innerOf(node);
    } else if (node.kind === "union") {
      isPicked = true;
      if (type === OBJECT) node = seen && memberForObject(node, seen, tags, options);
      else {
        const isCoerced = options.coerce && type === STRING;
        const left: Node[] = node.members.filter((one) => isCoerced || takesType(one, type));
        node = left.length === 1 ? left[0] : undefined;
      }
    } else if (node.kind === "tagged") {
      const tag = seen?.wireAt(node.key);
      const member: Node | undefined = node.members.get(tag as string);
      if (type === OBJECT && tag === undefined) return undefined;
      // An unlisted version is never read as the first one.
      const otherwise: Node | undefined = node.versions ? undefined : node.otherwise;
      if (member) tags.push(node.key);
      else if (!otherwise) seen?.refuseTag(node.key);
      node = member ?? otherwise;
    } else {
      const isOpen =
        node.kind === "record"
          ? node.typed === "object"
          : type === ARRAY || ["string", "object", "json", "unknown"].includes(node.kind);
      if (trims) longest = Infinity;
      const skips = "skipping" in node && !!node.skipping;
      return isOpen ? { node, tags, isPicked, longest, trims, skips, conversions } : undefined;
    }
  }
  return undefined;
}

/** An unfinished object as its conversions show it, or `undefined` where they show nothing yet. */
export function converted({ conversions }: Shape, value: unknown): unknown {
  for (const convert of conversions) value &&= convert(value as Fields);
  return value;
}
