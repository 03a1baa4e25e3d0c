// What a callback uses from around it. Its source alone would not show a changed constant or helper.
import { toSnapshot, useCaptures } from "@twoway/schema/internal";
import { isLibraryFile } from "./module.js";
import { inspectFunction } from "./scopes.js";
import { isCodec } from "./subject.js";

/** A name that is no member of another, with the members that are read from it. */
const REFERENCE =
  /(?<![\p{ID_Continue}$]|(?<!\.\.)\.)[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\??\.[\p{ID_Start}$_][\p{ID_Continue}$]*)*/gu;
/** A function that is handed nothing judges nothing. It is often a clock or a counter. */
const TAKES_NOTHING = /^[^(={]*\(\s*\)/;

/** The part of a variable that `members` lead to, as far as they are its own. */
function reach(value: unknown, members: readonly string[]): unknown {
  for (const member of members) {
    if (typeof value !== "object" || !value || Array.isArray(value)) break;
    if (isCodec(value) || !Object.hasOwn(value, member)) break;
    value = (value as Record<string, unknown>)[member];
  }
  return value;
}

/** Lists values and all that they hold. An object is listed once, and stands as its number. */
class Listing {
  readonly lines: string[] = [];
  private readonly met = new Map<unknown, number>();
  private readonly waiting: object[] = [];
  private readonly credentials = credentials();

  addCaptures(callback: object): void {
    const { scopes } = inspectFunction(callback);
    const references = Function.prototype.toString.call(callback).match(REFERENCE);
    for (const reference of new Set(references)) {
      const [name = "", ...members] = reference.split(/\??\./);
      const scope = scopes.find((variables) => Object.hasOwn(variables, name));
      if (scope) this.add(reach(scope[name], members));
    }
  }

  add(value: unknown): void {
    if (Object(value) !== value) {
      // A snapshot is committed, so not even a hash of a token belongs in it.
      const hidden =
        typeof value === "string" && this.credentials.some((one) => value.includes(one));
      this.lines.push(hidden ? "credential" : `${typeof value} ${JSON.stringify(String(value))}`);
      return;
    }
    if (!this.met.has(value)) this.met.set(value, this.waiting.push(value as object));
    this.lines.push(`#${this.met.get(value)}`);
  }

  finish(): string {
    // The list grows while it is walked.
    for (const value of this.waiting) {
      this.lines.push("=");
      this.open(value);
    }
    return this.lines.join("\n");
  }

  private open(value: object): void {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (isCodec(value)) {
      this.lines.push(JSON.stringify(toSnapshot(value)));
    } else if (typeof value === "function") {
      const { file } = inspectFunction(value);
      if (file === undefined || isLibraryFile(file)) return;
      this.lines.push(Function.prototype.toString.call(value));
      this.addCaptures(value);
    } else if (value instanceof RegExp) this.add(String(value));
    else if (value instanceof Date) this.add(value.getTime());
    else if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      for (const item of value as Iterable<unknown>) this.add(item);
    } else if (prototype === Object.prototype || prototype === null) {
      for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        this.add(key);
        this.add(member.get ?? member.value);
      }
    }
    // Any other instance is a connection or the like, whose state differs from run to run.
  }
}

/** Other variables are left alone: a constant such as "production" may equal one by chance. */
function credentials(): string[] {
  return Object.entries(process.env).flatMap(([name, value = ""]) => {
    const isCredential = /TOKEN|SECRET|KEY|PASSW/i.test(name) || /^\w+:\/\/[^/]*@/.test(value);
    return isCredential && value.length >= 8 ? value : [];
  });
}

const known = new WeakMap<object, string>();
let underWay: Listing | undefined;

/** The values and the user's own functions that a callback refers to, at any distance, as text. */
export function capturesOf(callback: object): string {
  if (TAKES_NOTHING.test(Function.prototype.toString.call(callback))) return "";
  if (underWay) {
    // It is in a codec that another callback uses, and may lead back to that one.
    underWay.add(callback);
    return "";
  }
  // The first answer stands, since running the callback may fill a cache that it keeps.
  if (!known.has(callback)) {
    try {
      underWay = new Listing();
      underWay.addCaptures(callback);
      known.set(callback, underWay.finish());
    } finally {
      underWay = undefined;
    }
  }
  return known.get(callback)!;
}

/** From now on, a callback's fingerprint covers what it captures. */
export function fingerprintCaptures(): void {
  useCaptures(capturesOf);
}
