import { absenceOf } from "./absent.js";

/** FNV-1a, with 64 bits, over UTF-16 units. Snapshots store it, so it must never change. */
function hash(text: string): string {
  let state = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    state = BigInt.asUintN(64, (state ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return state.toString(16).padStart(16, "0");
}

const known = /*#__PURE__*/ new WeakMap<object, string | null>();

/** A hash of a function's source, but for its indentation. `null` where the source says nothing. */
export function fingerprintOf(callback: unknown): string | null {
  // A Standard Schema may be a function, whose source is its library's and says nothing about it.
  if (typeof callback !== "function" || "~standard" in callback) return null;
  const absence = absenceOf(callback);
  if (absence) return absence.fingerprint;
  let fingerprint = known.get(callback);
  if (fingerprint === undefined) {
    const source = Function.prototype.toString.call(callback).replace(/\r?\n[ \t]*/g, "\n");
    const hidden = /^function\s*\(\)\s*\{\s*\[native code\]/.test(source);
    fingerprint = hidden || callback.name.startsWith("bound ") ? null : hash(source);
    known.set(callback, fingerprint);
  }
  return fingerprint;
}
