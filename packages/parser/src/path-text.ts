import type { JsonPath } from "./options.js";
import { quoteWhole } from "./strings.js";

/** A path as every package writes it in messages: `$.a[0]["b c"]`. */
export function pathText(path: JsonPath): string {
  let text = "$";
  for (const key of path) {
    if (typeof key === "number") text += `[${key}]`;
    else text += /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quoteWhole(key)}]`;
  }
  return text;
}
