import type { Issue } from "./issue.js";

/**
 * Messages by field, for a form. A key is a path joined with dots (`"items.0.sku"`), and `""`
 * holds the messages about the whole. The object has no prototype, so any field name is safe.
 */
export function fieldErrors(
  issues: readonly Pick<Issue, "path" | "message">[],
): Record<string, string[]> {
  const errors = Object.create(null) as Record<string, string[]>;
  for (const { path, message } of issues) (errors[path.join(".")] ??= []).push(message);
  return errors;
}
