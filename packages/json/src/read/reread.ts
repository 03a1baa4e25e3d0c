// Reads a text again alongside its parsed values, to record their digits and key order.
import { setOwn } from "@twoway/core/internal";
import { closes, END, KEY, NUMBER, opens } from "@twoway/parser/internal";
import type { Grammar, Holder } from "@twoway/parser/internal";

/** Holds the root of a text's values. */
interface Top {
  readonly value: unknown;
}

/** Calls `visit` for each token of one type, with the array or object that it stands in. */
function reread(
  grammar: Grammar,
  top: Top,
  wanted: typeof KEY | typeof NUMBER,
  visit: (holder: object, key: string | number) => void,
  open?: (holder: object) => unknown,
): void {
  const holders: object[] = [top];
  for (let token; (token = grammar.next()) !== END;) {
    const level = holders.length - 1;
    const holder = holders[level]!;
    const key = level > 0 ? grammar.keys[level - 1]! : "value";
    if (closes(token)) holders.pop();
    else if (opens(token)) {
      const child = Object.hasOwn(holder, key) && (holder as Holder)[key];
      // The value of a repeated key that was not kept may have another shape than the one that was.
      if (child && typeof child === "object" && open?.(child) !== false) holders.push(child);
      else grammar.jumpOutTo(level);
    } else if (token === wanted) visit(holder, key);
  }
}

/** For each array or object that holds numbers, their spellings by key. These are views of the text. */
export type DigitTable = Map<object, Record<string | number, string>>;

/** Notes how each number is spelled. `keepFirst` says which value of a repeated key was kept. */
export function collectDigits(grammar: Grammar, top: Top, keepFirst: boolean): DigitTable {
  const table: DigitTable = new Map();
  // Used as a prototype, so that no key is inherited. Unlike `Object.create(null)`, objects that
  // inherit from it stay in V8's fast mode.
  const blank = Object.create(null) as object;
  reread(grammar, top, NUMBER, (holder, key) => {
    let spellings = table.get(holder);
    if (!spellings) table.set(holder, (spellings = Object.create(blank) as Record<string, string>));
    if (keepFirst && key in spellings) return;
    if (typeof key === "string") setOwn(spellings, key, grammar.raw());
    else spellings[key] = grammar.raw();
  });
  return table;
}

/** For each object, its keys in the order of the text. */
export type KeyTable = Map<object, string[]>;

/** Notes the order of each object's keys. `keepFirst` says which value of a repeated key was kept. */
export function collectKeys(grammar: Grammar, top: Top, keepFirst: boolean): KeyTable {
  const table: KeyTable = new Map();
  reread(
    grammar,
    top,
    KEY,
    (holder, key) => table.get(holder)!.push(key as string),
    (holder) => !(keepFirst && table.has(holder)) && table.set(holder, []),
  );
  return table;
}
