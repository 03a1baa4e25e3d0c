import { closes, END, NUMBER, opens } from "@twoway/parser/internal";
import type { Grammar, Holder } from "@twoway/parser/internal";

/** For each array or object that holds numbers, their spellings by key. These are views of the text. */
export type DigitTable = Map<object, Record<string | number, string>>;

/**
 * Reads a text again beside the values that were made from it, and notes how each number is
 * spelled. The root is `top.value`.
 */
export function collectDigits(
  grammar: Grammar,
  top: { readonly value: unknown },
  keepFirst: boolean,
): DigitTable {
  const table: DigitTable = new Map();
  const holders: object[] = [top];
  // An heir of this has no `__proto__` setter, yet unlike this itself it is a fast object.
  const blank = Object.create(null) as object;
  for (let token; (token = grammar.next()) !== END;) {
    const level = holders.length - 1;
    const holder = holders[level]!;
    const key = level > 0 ? grammar.keys[level - 1]! : "value";
    if (closes(token)) holders.pop();
    else if (opens(token)) {
      const child = Object.hasOwn(holder, key) && (holder as Holder)[key];
      // The value of a repeated key that was not kept may have another shape than the one that was.
      if (child && typeof child === "object") holders.push(child);
      else grammar.jumpOutTo(level);
    } else if (token === NUMBER) {
      let spellings = table.get(holder);
      if (!spellings)
        table.set(holder, (spellings = Object.create(blank) as Record<string, string>));
      if (!keepFirst || !(key in spellings)) spellings[key] = grammar.raw();
    }
  }
  return table;
}
