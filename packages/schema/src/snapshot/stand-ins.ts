// What stands in for the defaults, fallbacks and conversions that a snapshot cannot hold.
import * as t from "@twoway/core/internal";
import type { Conversion, Default, Fields, Node, Run } from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { copyJson } from "../copy-json.js";
import { absentCallback, markInconclusive, idKeyOf, type Callback } from "../callbacks/absent.js";
import { STORED, type StoredConstant } from "../callbacks/constants.js";
import type { Stored, StoredValue } from "./format.js";
import { composedFacts, type COMPOSED } from "../facts.js";

const same = (value: unknown): unknown => value;

const readExactly = (text: string): unknown => parseJson(text, { numbers: "natural" });

function constantOf(stored: StoredValue): StoredConstant {
  return {
    [STORED]: true,
    wire: stored.text === undefined ? stored.value : readExactly(stored.text),
    secret: !!stored.secret,
  };
}

/** The typed value of a default or a fallback, or `undefined` where it is not known. */
function typedOf({ wire }: StoredConstant, codec: Node, run: Run): unknown {
  if (wire !== undefined && t.traitsOf(codec) & t.ONE_WAY) return copyJson(wire);
  const fork = t.detachedFork(run);
  const value = wire === undefined ? t.FAILED : codec.decode(copyJson(wire), fork);
  return value === t.FAILED ? markInconclusive() : value;
}

export function restoreDefault(stored: StoredValue, onNull: boolean): Default {
  if (stored.step) return t.stepDefault(onNull);
  const given = constantOf(stored);
  const callback =
    stored.callback === undefined ? undefined : absentCallback(stored.callback, same);
  if (callback) Object.defineProperty(callback, "length", { value: stored.takesContext ? 1 : 0 });
  return {
    value: callback ?? given,
    onNull,
    typed: (codec, run) => typedOf(given, codec, run),
    wire: (codec, run) => codec.encode(typedOf(given, codec, run), run),
    check() {},
  };
}

export function restoreFallback(inner: Node, stored: StoredValue | undefined): Node {
  const field = t.nodeOf(t.fallback(t.optional(t.asCodec<t.Codec>(inner)), undefined), "fallback");
  const lenient = (field as t.FieldNode).inner;
  if (!stored) return lenient;
  const value = constantOf(stored);
  const decode: t.Transform = (wire, run) => {
    const result = lenient.decode(wire, run);
    return result === undefined ? typedOf(value, inner, run) : result;
  };
  return t.define<t.FallbackNode>(
    { kind: "fallback", role: "widening", inner, value, decode, encode: inner.encode },
    [inner],
  );
}

/**
 * Each restored class gets its own constructor, so that a union can still pick a member by
 * instance.
 */
function classConversion(
  base: Node,
  create: Callback | undefined,
): Pick<Conversion, "Class" | "is" | "toTyped" | "toBase"> {
  class Instance {}
  return {
    Class: Instance,
    is: (value) => value instanceof Instance,
    toTyped(fields, run, node) {
      const made = create ? t.runCallback(create, fields, run, node) : fields;
      if (!t.isObject(made)) return made;
      const instance = new Instance() as Fields;
      const object = t.unwrap(base);
      for (const name of [
        ...Object.keys(made),
        ...(object.kind === "object" ? object.declared.keys() : []),
      ]) {
        t.setOwn(instance, name, t.getField(made, name));
      }
      return instance;
    },
    toBase: same,
  };
}

type Composed = typeof COMPOSED;
type BuiltInName = {
  [N in keyof Composed]: Composed[N]["restored"] extends "itself" ? N : never;
}[keyof Composed];

function libraryConversion(name: BuiltInName): Conversion {
  const codecs = { set: t.set(t.never), map: t.map(t.never, t.never, { as: "entries" }) };
  return (t.nodeOf(codecs[name], name) as t.ConvertNode).conversion;
}

export function restoreConversion(
  stored: Extract<Stored, { kind: "convert" }>,
  base: Node,
  next: Node | undefined,
): Node {
  const { name, id, typed = "a value of the codec's own type" } = stored;
  const facts = composedFacts(name);
  if (!facts) throw new t.DefinitionError(`there is no conversion named ${t.quote(name)}`);
  if (facts.restored === "itself")
    return t.convertNode(base, libraryConversion(name as BuiltInName));
  const callbacks = (stored.callbacks ?? []).map((fingerprint, index) =>
    absentCallback(fingerprint, same, idKeyOf(name, id, index)),
  );
  if (name === "pipe") {
    if (next) return t.pipeNode(base, next);
    throw new t.DefinitionError("a pipe has no second codec");
  }
  if (name === "transform" || name === "transformAsync") {
    const make = name === "transform" ? t.transformNode : t.transformAsyncNode;
    if (callbacks[0]) return make(base, callbacks[0] as never, id === undefined ? {} : { id });
    throw new t.DefinitionError(`a ${name} has no callback`);
  }
  const calling = (callback: Callback | undefined): Conversion["toTyped"] =>
    callback ? (value, run, node) => t.runCallback(callback, value, run, node) : same;
  const [first, second] = callbacks;
  const [decode, encode] = name === "masked" ? [undefined, first] : [first, second];
  const code =
    name === "class"
      ? classConversion(base, first)
      : { toTyped: calling(decode), toBase: calling(encode) };
  const conversion = {
    gives: facts.gives,
    name: name as t.ConversionName,
    expected: { key: name === "class" ? "type.class" : "type.custom", text: typed } as const,
    callbacks,
    ...(id !== undefined && { id }),
    traits: t.CALLBACK,
    [STORED]: true,
    ...code,
  };
  return t.convertNode(base, conversion);
}
