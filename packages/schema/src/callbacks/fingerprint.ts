import { absenceOf } from "./absent.js";

/** FNV-1a, with 64 bits, over UTF-16 units. Snapshots store it, so it must never change. */
function hash(text: string): string {
  let state = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    state = BigInt.asUintN(64, (state ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return state.toString(16).padStart(16, "0");
}

const known = /*#__PURE__*/ new WeakMap<object, { text: string; fingerprint: string }>();

/** Words for what a function uses from around it, or `""`. */
export type Captures = (callback: object) => string;

let capturesOf: Captures = () => "";

/** JavaScript cannot see into a closure. The command can, and lends its sight here. */
export function useCaptures(describe: Captures): void {
  capturesOf = describe;
}

/** A hash of a function's source and captures, but for indentation. `null` where they say nothing. */
export function fingerprintOf(callback: unknown): string | null {
  // A Standard Schema may be a function, whose source is its library's and says nothing about it.
  if (typeof callback !== "function" || "~standard" in callback) return null;
  const absence = absenceOf(callback);
  if (absence) return absence.fingerprint;
  const source = Function.prototype.toString.call(callback);
  if (/^function\s*\(\)\s*\{\s*\[native code\]/.test(source) || callback.name.startsWith("bound "))
    return null;
  const text = source + capturesOf(callback);
  if (known.get(callback)?.text !== text)
    known.set(callback, { text, fingerprint: hash(text.replace(/\r?\n[ \t]*/g, "\n")) });
  return known.get(callback)!.fingerprint;
}
