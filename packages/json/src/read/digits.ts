import {
  BEGIN_ARRAY,
  BEGIN_OBJECT,
  END,
  END_ARRAY,
  END_OBJECT,
  NUMBER,
  numberText,
  type Grammar,
  type Holder,
} from "@twoway/parser/internal";

/** For each array or object that holds numbers, their spellings by key. */
export type DigitTable = Map<object, Record<string | number, string | undefined>>;

/**
 * Reads a text again beside the values that were made from it, and notes how each number is
 * spelled. The root is `top[0]`.
 */
export function collectDigits(
  grammar: Grammar,
  top: unknown[],
  keepFirst: boolean,
  maxDigits: number | undefined,
): DigitTable {
  const table: DigitTable = new Map();
  const holders: object[] = [top];
  // An heir of this has no `__proto__` setter, yet unlike this itself it is a fast object.
  const blank = Object.create(null) as object;
  for (let token; (token = grammar.next()) !== END;) {
    const level = holders.length - 1;
    const holder = holders[level]!;
    if (token === END_ARRAY || token === END_OBJECT) holders.pop();
    else if (token === BEGIN_ARRAY || token === BEGIN_OBJECT) {
      const key = level && grammar.keys[level - 1]!;
      const child = Object.hasOwn(holder, key) && (holder as Holder)[key];
      // The value of a repeated key that was not kept may have another shape than the one that was.
      if (child && typeof child === "object") holders.push(child);
      else grammar.skipCheckedContainer();
    } else if (token === NUMBER) {
      const key = level && grammar.keys[level - 1]!;
      let spellings = table.get(holder);
      if (!spellings)
        table.set(holder, (spellings = Object.create(blank) as Record<string, string>));
      if (!keepFirst || !(key in spellings)) spellings[key] = numberText(grammar, maxDigits);
    }
  }
  return table;
}
