import { pathText } from "@twoway/parser/internal";
import type { PathKey } from "./issue.js";

/**
 * A path as text: `$.a[0]["b c"]`. Keys are escaped, so the text is safe to print.
 *
 * @example
 * t.formatPath(["items", 0, "unit price"]); // => '$.items[0]["unit price"]'
 */
export function formatPath(path: readonly PathKey[]): string {
  return pathText(path);
}
