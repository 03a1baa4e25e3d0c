import type { Issue } from "./issue.js";

/**
 * Messages by field, for a form. A key is a path joined with dots (`"items.0.sku"`), and `""`
 * holds the messages about the whole. It is a plain object, which a server action can return, and
 * every field is an own property, even `__proto__`.
 *
 * @example
 * const SignUp = t.object({ age: t.int.with(t.min(18, "Adults only")) });
 * const result = t.decode(SignUp, { age: 9 });
 * !result.ok && t.fieldErrors(result.issues); // => { age: ["Adults only"] }
 */
export function fieldErrors(
  issues: readonly Pick<Issue, "path" | "message">[],
): Record<string, string[]> {
  const errors = new Map<string, string[]>();
  for (const { path, message } of issues) {
    const field = path.join(".");
    if (!errors.get(field)?.push(message)) errors.set(field, [message]);
  }
  return Object.fromEntries(errors);
}
