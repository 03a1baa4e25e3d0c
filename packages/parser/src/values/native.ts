import { nextDelimiter } from "../grammar/skip.js";
import { DEFAULT_MAX_DEPTH } from "../options.js";

/** Up to this length, even a text of nothing but brackets fits in a small heap. */
const LARGE_TEXT = 4_194_304;

/**
 * What `JSON.parse` makes of strict JSON, if the text is well formed, repeats no key and nests no
 * deeper than `maxDepth`. `undefined` means that only the grammar can tell.
 */
export function parseNatively(text: string, maxDepth: number): unknown {
  const depth = Math.min(maxDepth, DEFAULT_MAX_DEPTH);
  // The native parser has no depth limit. A large text is checked whole, before it can fill the memory.
  // Of a smaller one only the start is checked, which refuses a flood of brackets at once.
  const checked = text.length > LARGE_TEXT ? text.length : text.length >> 6;
  if (checked > depth && nextDelimiter(text, 0, checked, 0, depth) < 0) return undefined;
  // Keys that `Object.prototype` was given would be counted with each object's own.
  for (const inherited in {}) return void inherited;
  try {
    const value: unknown = JSON.parse(text[0] === "\ufeff" ? text.slice(1) : text);
    if (typeof value !== "object" || value === null) return value;
    // Keys kept <= keys in the text <= the bound, so if the count equals the bound no key was lost.
    return countKeys(value, depth) === boundKeys(text) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The keys of all objects in `container`; more than any text has if it nests deeper than `depth`. */
function countKeys(container: object, depth: number): number {
  if (!(depth >= 1)) return Infinity;
  let count = 0;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item: unknown = container[index];
      if (typeof item === "object" && item !== null) count += countKeys(item, depth - 1);
    }
  } else {
    for (const key in container) {
      const item = (container as Record<string, unknown>)[key];
      count += typeof item === "object" && item !== null ? countKeys(item, depth - 1) + 1 : 1;
    }
  }
  return count;
}

/** At least as many as the keys in `text`: the colons that follow a quote which is not escaped. */
function boundKeys(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(":"); colon > 0; colon = text.indexOf(":", colon + 1)) {
    let at = colon - 1;
    let code = text.charCodeAt(at);
    while (code <= 32) code = text.charCodeAt(--at);
    if (code === 34 && (text.charCodeAt(at - 1) !== 92 || text.charCodeAt(at - 2) === 92)) count++;
  }
  return count;
}
