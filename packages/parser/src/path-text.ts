import type { JsonPath } from "./options.js";
import { escapeInvisible } from "./strings.js";

/** A path as it is written in messages: `$.a[0]["b c"]`. */
export function pathText(path: JsonPath): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key)
      ? `.${key}`
      : `[${escapeInvisible(JSON.stringify(key))}]`;
  return "$" + path.map(step).join("");
}
