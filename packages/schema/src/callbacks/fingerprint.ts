// A fingerprint identifies a function's behaviour, so only a function that its source fully
// determines has one.
import { absenceOf } from "./absent.js";
import { builtInText, sourceOf, standardGlobals } from "./globals.js";
import { readSource } from "./source/read-source.js";

/** FNV-1a, with 64 bits, over UTF-16 units. Snapshots store it, so it must never change. */
function hash(text: string): string {
  let state = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    state = BigInt.asUintN(64, (state ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return state.toString(16).padStart(16, "0");
}

const GIVEN_BY_ENGINE = /^(length|name|prototype|arguments|caller)$/;

/** Whether each own member of `holder` is a method or an accessor that stands in `source`. */
function hasOnlyMethodsOf(source: string, holder: object, skipped?: RegExp): boolean {
  return Reflect.ownKeys(holder).every((key) => {
    if (skipped?.test(String(key))) return true;
    const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key)!;
    const parts: unknown[] = get || set ? [get, set].filter(Boolean) : [value];
    return parts.every((part) => typeof part === "function" && source.includes(sourceOf(part)));
  });
}

/** A decorator, a mixin or a compiler may add to a class from outside its source. */
function isAsWritten(callback: object, source: string): boolean {
  const { prototype } = callback as { prototype?: object };
  if (!hasOnlyMethodsOf(source, callback, GIVEN_BY_ENGINE)) return false;
  if (!prototype) return true;
  const parent = Object.getPrototypeOf(prototype) as object | null;
  return (!parent || !Object.getPrototypeOf(parent)) && hasOnlyMethodsOf(source, prototype);
}

const withoutIndentation = (source: string): string => source.replace(/\r?\n[ \t]*/g, "\n");

/** Text that fully determines a function's behaviour, if there is any. */
function textOf(callback: object): string | undefined {
  const builtIn = builtInText(callback);
  if (builtIn !== undefined) return withoutIndentation(builtIn);
  const source = sourceOf(callback);
  const facts = readSource(source);
  if (!facts || !isAsWritten(callback, source)) return undefined;
  if (![...facts.outside].every((name) => standardGlobals().has(name))) return undefined;
  return facts.hasIndentedText ? source.replaceAll("\r\n", "\n") : withoutIndentation(source);
}

const known = /*#__PURE__*/ new WeakMap<object, string | null>();

/** A hash of a function's source. It is `null` where the function may use anything from outside. */
export function fingerprintOf(callback: unknown): string | null {
  // A Standard Schema may be a function, whose source is its library's and says nothing about it.
  if (typeof callback !== "function" || "~standard" in callback) return null;
  const absence = absenceOf(callback);
  if (absence) return absence.fingerprint;
  if (!known.has(callback)) {
    const text = textOf(callback);
    known.set(callback, text === undefined ? null : hash(text));
  }
  return known.get(callback) ?? null;
}
