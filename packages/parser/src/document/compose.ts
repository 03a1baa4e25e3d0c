// Writes new keys, values and comments in the habits of the text that they join.
import { isIdentifier } from "../grammar/lexemes.js";
import { replaceEach, unicodeEscape, unicodePattern } from "../strings.js";
import type { Habits } from "./habits.js";
import { isContainer, membersOf, type Member, type TreeNode } from "./tree.js";

/** The comments for a new value: one above its key, and those for the members inside it. */
export interface Notes {
  readonly comment?: string | undefined;
  readonly inside?: ReadonlyMap<string | number, Notes> | undefined;
}

/** A JSON string, in the given quotes. */
export function requote(text: string, quote: string): string {
  if (quote !== "'") return text;
  const swap = (found: string): string => (found === "'" ? "\\'" : found === '\\"' ? '"' : found);
  return `'${replaceEach(text.slice(1, -1), /\\.|'/g, swap)}'`;
}

/** Rewrites a member's key, which is a JSON string. */
export function dressKey(member: Member, { keyQuote, quote, colon }: Habits): void {
  const bare = member.keyText.slice(1, -1);
  member.keyText =
    !keyQuote && isIdentifier(bare) ? bare : requote(member.keyText, keyQuote || quote);
  member.colon = colon;
}

/** Line comments, each followed by `newLine`. Nothing that the text holds can end one early. */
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

/** Lays out a node that was read from compact JSON, to start on a line indented by `margin`. */
export function dress(
  node: TreeNode,
  habits: Habits,
  margin: string,
  spread: boolean,
  notes: Notes | undefined,
): void {
  if (!isContainer(node)) {
    if (node.type === "string") node.text = requote(node.text, habits.quote);
    return;
  }
  node.margin = margin;
  node.spread = spread ||= !!notes?.inside;
  if (!node.first) return;
  const inner = spread ? margin + habits.indent : margin;
  const newLine = habits.lineBreak + inner;
  const padding = habits.padding[node.type];
  node.tail = spread ? habits.lineBreak + margin : padding;
  node.trailingComma = spread && habits.trailingComma;
  membersOf(node).forEach((member, index) => {
    const own = notes?.inside?.get(node.type === "array" ? index : member.key);
    const space = index === 0 ? padding : habits.gap;
    member.before = spread ? newLine + commentLines(own?.comment, newLine) : space;
    member.margin = inner;
    if (node.type === "object") dressKey(member, habits);
    dress(member.value, habits, inner, spread, own);
  });
}
