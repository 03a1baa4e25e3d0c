import { asStringNode } from "./as-string.js";
import { string } from "./primitives.js";
import { equivalentKey } from "../issues/catalogue/keys.js";
import { A_MAP, AN_OBJECT } from "../issues/catalogue/types.js";
import { asCodec, childOf, define } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { checkEarly } from "../model/early-check.js";
import { forkOf } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Direction, type Node, type RecordNode } from "../model/node.js";
import { originalOf } from "../model/parts.js";
import type { Run } from "../model/run.js";
import { DEFERRED } from "../model/traits.js";
import { isTwoWay } from "../model/typed-input.js";
import { NUMBER, STRING, wireTypes } from "../model/wire-types.js";
import type { AnyCodec, Codec, CodecMembers, PresentInput } from "../types/codec.js";
import { hashCollisionCheck } from "../values/hash-collisions.js";
import { inOrder, mayBeReordered } from "../values/key-order.js";
import { classNameOf, setOwn } from "../values/objects.js";

/** A codec whose typed side can be a property's name. */
export type KeyCodec = AnyCodec & { readonly "~typed": string | number };

/** Listed keys may each be absent. */
type Keyed<K extends PropertyKey, V> =
  Record<never, V> extends Record<K, V> ? { [P in K]: V } : { [P in K]?: V };

/** The codec that `record` gives. */
export interface RecordCodec<K extends KeyCodec, C extends AnyCodec> extends CodecMembers {
  readonly "~typed": Keyed<K["~typed"], C["~typed"]>;
  readonly "~encoded": Keyed<`${K["~encoded"] & (string | number)}`, C["~encoded"]>;
  readonly "~input": Keyed<K["~typed"], PresentInput<C>>;
  readonly "~marks": never;
  readonly "~key": K;
  readonly "~value": C;
  readonly "~parts": K | C;
}

/** Whether a codec is a string or a number on the wire, so that it can be an object's key. */
export function isKeyCodec(key: Node): boolean {
  return !(wireTypes(key, "encode") & ~(STRING | NUMBER));
}

/** The codec as it reads and writes an object's key. */
export function keyNode(key: Node): Node {
  checkEarly(() => {
    if (!isKeyCodec(key))
      throw new DefinitionError("a key must be a string or a number on the wire");
  });
  return key.traits & DEFERRED || wireTypes(key, "encode") & NUMBER ? asStringNode(key) : key;
}

/** The keys of a wire object, in the order of its text where it has one. */
export function keysAsWritten(members: Fields, run: Run): Iterable<string> {
  const keys = Object.keys(members);
  const written = mayBeReordered(keys) && run.source?.keysOf?.(originalOf(members, run), run);
  // A tag may have been taken out of the object, and a callback may have changed it.
  return written
    ? new Set([...written, ...keys].filter((key) => Object.hasOwn(members, key)))
    : keys;
}

/** Runs a key's codec. What that reports points at the key. */
export function transformKey(key: Node, direction: Direction, name: unknown, run: Run): unknown {
  const before = run.issues.length;
  const warned = run.warnings.length;
  // Keys are compared as they are written, so even `validate` needs them whole.
  const { validating } = run;
  run.validating = false;
  const result = key[direction](name, run);
  run.validating = validating;
  if (result === FAILED) for (const draft of run.issues.slice(before)) draft.atKey = true;
  else for (let at = warned; at < run.warnings.length; at++) run.warnings[at]!.atKey = true;
  return result;
}

/** `key` comes from `keyNode`. */
export function recordNode(
  key: Node,
  value: Node,
  typed: RecordNode["typed"],
  fromTyped?: RecordNode["fromTyped"],
): RecordNode {
  const isTyped =
    fromTyped && ((wire: unknown): boolean => classNameOf(wire) === "Map" && isTwoWay(node));

  /** A property's name is a string even where the key codec's typed side is a number. */
  function typedKey(name: string, run: Run): unknown {
    const number = Number(name);
    return String(number) === name && key.encode(name, forkOf(run)) === FAILED ? number : name;
  }

  function collision(run: Run): void {
    run.fail(node, equivalentKey());
  }

  function decode(wire: unknown, run: Run): unknown {
    if (classNameOf(wire) !== "Object") {
      return isTyped?.(wire) ? fromTyped!(wire, run, node) : run.mismatch(node, AN_OBJECT, wire);
    }
    const members = wire as Fields;
    const level = run.enter(members);
    const before = run.issues.length;
    const result: Fields = {};
    const entries = typed === "map" ? new Map<unknown, unknown>() : undefined;
    // Keys such as dates are objects, which a Map would never find equal.
    const written = entries && new Set<unknown>();
    const checkCollisions = entries && hashCollisionCheck(run);
    run.source?.refuseRepeats(node, members, run);
    for (const name of entries ? keysAsWritten(members, run) : Object.keys(members)) {
      if (run.full) break;
      const member = members[name];
      if (member === undefined) continue;
      run.keys[level] = name;
      const read = key.kind === "string" ? name : transformKey(key, "decode", name, run);
      const item = value.decode(member, run);
      if (read === FAILED) continue;
      if (entries && written) {
        checkCollisions?.(read);
        const isWritten = typeof read === "object" && isTwoWay(key);
        const identity = isWritten ? key.encode(read, run) : read;
        if (written.has(identity)) collision(run);
        written.add(identity);
        entries.set(read, item);
      } else if (typeof read !== "string" && typeof read !== "number") {
        throw new DefinitionError("record: a key must decode to a string or a number; use map");
      } else {
        if (key.kind !== "string" && Object.hasOwn(result, read)) collision(run);
        setOwn(result, String(read), item);
      }
    }
    run.depth = level;
    return run.issues.length > before ? FAILED : (entries ?? result);
  }

  function encode(owner: unknown, run: Run): unknown {
    const isMap = typed === "map";
    if (classNameOf(owner) !== (isMap ? "Map" : "Object")) {
      return run.mismatch(node, isMap ? A_MAP : AN_OBJECT, owner);
    }
    const level = run.enter(owner as object);
    const before = run.issues.length;
    const wire: Fields = {};
    // `encode` gives plain objects, so the order is kept only for text and for decoding again.
    const order =
      isMap && (run.writeNumber || run.flat || run.lossless) ? ([] as string[]) : undefined;
    const checkCollisions = isMap ? hashCollisionCheck(run) : undefined;
    let index = 0;
    for (const [name, item] of isMap
      ? (owner as Map<unknown, unknown>)
      : Object.entries(owner as Fields)) {
      if (run.full) break;
      if (item === undefined && !isMap) continue;
      run.keys[level] = typeof name === "object" || typeof name === "symbol" ? index : String(name);
      index++;
      checkCollisions?.(name);
      const given = isMap || key.kind === "string" ? name : typedKey(name as string, run);
      const written = transformKey(key, "encode", given, run);
      const result = value.encode(item, run);
      if (written === FAILED) continue;
      if (Object.hasOwn(wire, written as string)) collision(run);
      setOwn(wire, written as string, result);
      order?.push(written as string);
    }
    run.depth = level;
    if (run.issues.length > before) return FAILED;
    return order ? inOrder(wire, order) : wire;
  }

  const node: RecordNode = define(
    { kind: "record", key, value, typed, fromTyped, isTyped, decode, encode },
    [key, value],
  );
  return node;
}

/**
 * An object whose keys are data.
 *
 * @example
 * t.parseOrThrow(t.record(t.int), '{"tea":12,"milk":3}'); // => { tea: 12, milk: 3 }
 */
export function record<C extends AnyCodec>(value: C): RecordCodec<Codec<string, string>, C>;
/** An object whose keys are data that `key` checks. Keys that it lists may each be absent. */
export function record<K extends KeyCodec, C extends AnyCodec>(key: K, value: C): RecordCodec<K, C>;
export function record(...codecs: AnyCodec[]): AnyCodec {
  const [key, value] = codecs.length > 1 ? codecs : [string, codecs[0]];
  const name = keyNode(childOf(key, "record key"));
  return asCodec(recordNode(name, childOf(value, "record value"), "object"));
}
