import { RawNumber } from "@twoway/parser/internal";

/** An array or an object that is being written. An array has no `keys`. */
interface Open {
  readonly items: readonly unknown[];
  readonly keys: readonly string[] | undefined;
  index: number;
}

/**
 * `JSON.stringify` with raw numbers and sorted keys, at any depth. A codec has checked the wire
 * value, so this needs none of the conversions and checks of the parser's `stringifyJson`.
 */
export function exactText(wire: unknown, unit: string, sortKeys: boolean | undefined): string {
  const open: Open[] = [];
  const newLine = (): string => unit && "\n" + unit.repeat(open.length);

  function begin(value: unknown): string {
    if (typeof value !== "object" || !value) return JSON.stringify(value);
    if (value instanceof RawNumber) return value.text;
    const fields = value as Record<string, unknown>;
    const keys = Array.isArray(value)
      ? undefined
      : Object.keys(fields).filter((key) => fields[key] !== undefined);
    if (sortKeys) keys?.sort();
    open.push({ items: keys?.map((key) => fields[key]) ?? (value as unknown[]), keys, index: 0 });
    return keys ? "{" : "[";
  }

  let text = begin(wire);
  for (let top; (top = open[open.length - 1]);) {
    const { items, keys } = top;
    const index = top.index++;
    if (index < items.length) {
      text += (index ? "," : "") + newLine();
      if (keys) text += JSON.stringify(keys[index]) + (unit ? ": " : ":");
      text += begin(items[index]);
    } else {
      open.pop();
      text += (index ? newLine() : "") + (keys ? "}" : "]");
    }
  }
  return text;
}
