import type { Grammar } from "../grammar/grammar.js";
import { BEGIN_OBJECT, closes, END, KEY, NULL, NUMBER, opens } from "../grammar/tokens.js";
import { STRING, TRUE, type Token } from "../grammar/tokens.js";

/** An array or object that is being filled. */
export type Holder = Record<string | number, unknown>;

/** The choices that differ between callers: how numbers are made, and what a repeated key means. */
export interface Builder {
  /** The value of the `NUMBER` token that the grammar is at. */
  number(): unknown;
  /** The grammar is at a key that `holder` has already. Gives whether the new value replaces the old. */
  repeat(holder: Holder, key: string): boolean;
}

/**
 * For a key such as `"1000"`, V8 would allocate 1,500 slots. It keeps an object sparse once that has
 * had a huge index, and by itself where indexes have five digits or more.
 */
function keepSparse(holder: Holder, index: number): void {
  if (index > 31 && !(index - 1 in holder) && !(4e9 in holder)) {
    holder[4e9] = 0;
    delete holder[4e9];
  }
}

/** Reads the grammar's whole text into plain values, or only the value that starts with `first`. */
export function buildValue(grammar: Grammar, builder: Builder, first?: Token): unknown {
  const { keys } = grammar;
  const top: unknown[] = [];
  const outer: Holder[] = [];
  // For each open container, the one that holds it and its key there.
  const places: [Holder, string | number][] = [];
  let holder = top as unknown as Holder;
  let member: Holder | undefined;
  let name = "";
  for (let token = first ?? grammar.next(); token !== END; token = grammar.next()) {
    if (token === KEY) {
      name = keys[keys.length - 1] as string;
      member = holder;
      if (name in holder) {
        // A value that is not to be kept still has to be read, so it goes to an object of its own.
        if (Object.hasOwn(holder, name) && !builder.repeat(holder, name)) member = {};
        // Defined first, since assigning would reach `__proto__`'s setter or a frozen prototype.
        Object.defineProperty(member, name, {
          writable: true,
          enumerable: true,
          configurable: true,
        });
      } else if (name.length < 5 && name.charCodeAt(0) < 58) keepSparse(holder, +name);
    } else if (closes(token)) {
      const [target, key] = places.pop()!;
      // An array that grew has 17 slots or more, and its copy only those that it needs.
      if (Array.isArray(holder) && holder.length < 16) target[key] = holder.slice();
      holder = outer.pop()!;
    } else {
      const target = member ?? holder;
      const key = member ? name : (holder.length as number);
      member = undefined;
      let value: unknown;
      if (token === STRING) value = grammar.string();
      else if (token === NUMBER) value = builder.number();
      else if (opens(token)) {
        outer.push(holder);
        places.push([target, key]);
        value = holder = (token === BEGIN_OBJECT ? {} : []) as Holder;
      } else value = token === NULL ? null : token === TRUE;
      target[key] = value;
    }
    if (first !== undefined && outer.length === 0) break;
  }
  return top[0];
}
