import { escapeText } from "./describe-value.js";
import type { PathKey } from "./issue.js";

/** A path as text: `$.a[0]["b c"]`. Keys are escaped, so the text is safe to print. */
export function formatPath(path: readonly PathKey[]): string {
  let text = "$";
  for (const key of path) {
    if (typeof key === "number") text += `[${key}]`;
    else text += /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${escapeText(key)}]`;
  }
  return text;
}
