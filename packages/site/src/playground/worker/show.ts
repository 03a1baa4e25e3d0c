const WIDTH = 72;

function showKey(key: string): string {
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function enclose(open: string, items: readonly string[], close: string): string {
  const padding = close === "}" && items.length > 0 ? " " : "";
  const line = open + padding + items.join(", ") + padding + close;
  if (line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")},\n`).join("")}${close}`;
}

/** A typed value as JavaScript, so that a bigint, a `Date` and a `Set` look like what they are. */
export function show(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "/* a function */";
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (parents.includes(value)) return "/* a cycle */";

  const path = [...parents, value];
  const showAll = (items: Iterable<unknown>): string[] =>
    Array.from(items, (item) => show(item, path));
  if (Array.isArray(value)) return enclose("[", showAll(value), "]");
  if (value instanceof Set) return enclose("new Set([", showAll(value), "])");
  if (value instanceof Map) return enclose("new Map([", showAll(value), "])");
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(", ")}])`;
  if (value instanceof Date) return `new Date(${show(value.toJSON() ?? NaN)})`;
  if (value instanceof URL) return `new URL(${show(value.href)})`;
  if (value instanceof RegExp) return String(value);
  const tag = String((value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]);
  if (tag.startsWith("Temporal.")) return `${tag}.from(${show(String(value))})`;

  const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const open = className && className !== "Object" ? `/* ${className} */ {` : "{";
  const members = Object.entries(value).map(
    ([key, item]) => `${showKey(key)}: ${show(item, path)}`,
  );
  return enclose(open, members, "}");
}
