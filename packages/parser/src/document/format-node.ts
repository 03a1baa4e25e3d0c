// Formats new keys, values and comments to match the text that they are added to.
import { isIdentifier } from "../grammar/lexemes.js";
import { replaceEach, unicodeEscape, unicodePattern } from "../strings.js";
import type { Formatting } from "./formatting.js";
import { isContainer, entriesOf, type DocumentEntry, type TreeNode } from "./tree.js";

/** The comments for a new value: one above its key, and those for the entries inside it. */
export interface CommentTree {
  readonly comment?: string | undefined;
  readonly inside?: ReadonlyMap<string | number, CommentTree> | undefined;
}

/** A JSON string, in the given quotes. */
export function requote(text: string, quote: string): string {
  if (quote !== "'") return text;
  const swap = (found: string): string => (found === "'" ? "\\'" : found === '\\"' ? '"' : found);
  return `'${replaceEach(text.slice(1, -1), /\\.|'/g, swap)}'`;
}

/** Formats an entry's key, which starts as a JSON string, and its colon. */
export function formatKey(entry: DocumentEntry, { keyQuote, quote, colon }: Formatting): void {
  const bare = entry.keyText.slice(1, -1);
  entry.keyText =
    !keyQuote && isIdentifier(bare) ? bare : requote(entry.keyText, keyQuote || quote);
  entry.colon = colon;
}

/**
 * Line comments, each followed by `newLine`. The text is split and escaped so it cannot end one.
 */
export function commentLines(comment: string | undefined, newLine: string): string {
  if (!comment?.trim()) return "";
  const controls = unicodePattern("(?!\\t)[\\p{Cc}\\p{Cs}\\p{Bidi_Control}]", "gu");
  return comment
    .trim()
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(controls, unicodeEscape))
    .map((line) => `// ${line}`.trimEnd() + newLine)
    .join("");
}

/** Formats a node that was read from compact JSON, to start on a line indented by `margin`. */
export function formatNode(
  node: TreeNode,
  formatting: Formatting,
  margin: string,
  multiline: boolean,
  commentTree: CommentTree | undefined,
): void {
  if (!isContainer(node)) {
    if (node.type === "string") node.text = requote(node.text, formatting.quote);
    return;
  }
  node.margin = margin;
  node.multiline = multiline ||= !!commentTree?.inside;
  if (!node.first) return;
  const inner = multiline ? margin + formatting.indent : margin;
  const newLine = formatting.lineBreak + inner;
  const padding = formatting.padding[node.type];
  node.tail = multiline ? formatting.lineBreak + margin : padding;
  node.trailingComma = multiline && formatting.trailingComma;
  entriesOf(node).forEach((entry, index) => {
    const own = commentTree?.inside?.get(node.type === "array" ? index : entry.key);
    const space = index === 0 ? padding : formatting.gap;
    entry.before = multiline ? newLine + commentLines(own?.comment, newLine) : space;
    entry.margin = inner;
    if (node.type === "object") formatKey(entry, formatting);
    formatNode(entry.value, formatting, inner, multiline, own);
  });
}
