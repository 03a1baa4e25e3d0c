import type { AnyObjectCodec } from "./types.js";
import { wireKeysOf } from "../codecs/object/resolve-layout.js";
import { unsettableTarget } from "../issues/catalogue/callbacks.js";
import type { Result } from "../issues/issue.js";
import { requireSync, settle } from "../model/call.js";
import { checkCallOptions } from "../model/check-options.js";
import { childOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Fields, ResolvedField } from "../model/layout.js";
import { FAILED, type Node, type ObjectNode } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { unwrap } from "../model/unwrap.js";
import { writerOf } from "../model/writer-of.js";
import type { Encodable, Infer } from "../types/codec.js";
import { getField, getOwn, isObject, objectFrom, setOwn } from "../values/objects.js";

function objectOf(codec: Node): ObjectNode {
  const node = unwrap(codec);
  if (node.kind === "object") return node;
  if (node.kind === "convert" && node.conversion.Class) return objectOf(node.base);
  throw new DefinitionError(`decodeInto: expected an object codec, got one of kind ${node.kind}`);
}

const isPresent = (field: ResolvedField, wire: Fields): boolean =>
  [...wireKeysOf(field)].some((key) => getOwn(wire, key) !== undefined);

/** Copies from `old` into `whole` the values of the fields that `whole` lacks. */
function addAbsent(fields: readonly ResolvedField[], old: Fields, whole: Fields): void {
  for (const field of fields) {
    if (field.inline) addAbsent(field.inline.fields, old, whole);
    else if (!isPresent(field, whole)) setOwn(whole, field.wireName, getOwn(old, field.wireName));
  }
}

/** The incoming wire object, completed from the target, so that rules see the whole result. */
function wholeWire(object: ObjectNode, target: Fields, wire: Fields, run: Run): Fields {
  const whole = objectFrom(Object.entries(wire));
  const level = run.enter(target);
  for (const field of object.layout().fields) {
    const item = getField(target, field.name);
    if (item === undefined || (isPresent(field, wire) && !field.inline)) continue;
    run.keys[level] = field.name;
    const old = field.codec.encode(item, run);
    if (old === FAILED) continue;
    if (field.inline) addAbsent(field.inline.fields, old as Fields, whole);
    else setOwn(whole, field.wireName, old);
  }
  run.depth = level;
  return whole;
}

/** Sets every property, or leaves all as they were. */
function assign(
  target: Fields,
  changes: Map<string, unknown>,
  object: ObjectNode,
  run: Run,
): unknown {
  const undo: (() => unknown)[] = [];
  for (const [name, value] of changes) {
    const own = Object.getOwnPropertyDescriptor(target, name);
    const old = getField(target, name);
    try {
      // An undeclared key that is kept must not call a setter or shadow a method.
      if (!object.declared.has(name) && !own && old !== undefined)
        throw new TypeError("its class has that name");
      if (value === undefined && own) Reflect.deleteProperty(target, name);
      else if (old !== undefined && !Object.is(old, value)) target[name] = value;
      else if (!Object.is(old, value)) setOwn(target, name, value);
    } catch (cause) {
      for (const step of undo.reverse()) step();
      return run.fail(object, { ...unsettableTarget(cause), path: [name] });
    }
    undo.push(() => {
      if (!own && Object.hasOwn(target, name)) return Reflect.deleteProperty(target, name);
      return own && "value" in own
        ? Reflect.defineProperty(target, name, own)
        : Reflect.set(target, name, old);
    });
  }
  return target;
}

function load(node: Node, target: Fields, wire: unknown, run: Run): unknown {
  const object = objectOf(node);
  if (!isObject(wire)) return node.decode(wire, run);
  run.lossless = true;
  const whole = wholeWire(object, target, wire, run);
  run.lossless = false;
  const value = run.issues.length ? FAILED : (node.decode(whole, run) as Fields | typeof FAILED);
  if (value === FAILED) return value;

  const { fields, reserved } = object.layout();
  const changes = new Map<string, unknown>();
  for (const field of fields) {
    const filled = field.default && getField(target, field.name) === undefined;
    if (filled || isPresent(field, wire)) changes.set(field.name, getField(value, field.name));
  }
  if (object.settings.unknownKeys === "keep") {
    for (const key of Object.keys(wire)) {
      if (!reserved.has(key) && wire[key] !== undefined) changes.set(key, getField(value, key));
    }
  }
  return assign(target, changes, object, run);
}

/**
 * Writes the fields that are present in `value` into `target`, each one whole, and leaves the
 * others. Rules check the result first: on any issue nothing is written. On success the result
 * holds `target`.
 *
 * @example
 * const settings = { font: "serif", size: 12 };
 * t.decodeInto(t.object({ font: t.string, size: t.int }), settings, { size: 14 });
 * settings; // => { font: "serif", size: 14 }
 */
export function decodeInto<C extends AnyObjectCodec & Encodable, Target extends Partial<Infer<C>>>(
  codec: C,
  target: Target,
  value: unknown,
  options?: Options,
): Result<Target & Infer<C>> {
  checkCallOptions(options);
  const node = writerOf(childOf(codec, "decodeInto"), "decodeInto");
  requireSync(node);
  if (!isObject(target)) throw new DefinitionError("decodeInto: the target must be an object");
  const run = new Run(options);
  return settle(node, run, () => load(node, target, value, run));
}
