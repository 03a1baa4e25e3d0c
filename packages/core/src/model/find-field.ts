import type { Layout, ResolvedField } from "./layout.js";

/** The field with a property name. */
export const fieldNamed = (layout: Layout | undefined, name: unknown): ResolvedField | undefined =>
  layout?.fields.find((field) => field.name === name);

/** The field that reads a key, behind any inline fields, which come first. */
export function fieldsOn(layout: Layout, key: string): ResolvedField[] {
  const field = layout.byWireKey.get(key);
  return field ? [field, ...(field.inline ? fieldsOn(field.inline, key) : [])] : [];
}
