/** Lines of source, in nested lists. Entries that are not strings are left out. */
export type Code = string | false | undefined | readonly Code[];

function* linesOf(code: Code): Generator<string> {
  if (typeof code === "string") yield* code.split("\n");
  else if (code) for (const part of code) yield* linesOf(part);
}

/** Indents by the brackets at the ends of lines, so that emitters need not. */
export function print(code: Code): string {
  let text = "";
  let level = 0;
  for (const raw of linesOf(code)) {
    const line = raw.trim();
    if (!line) continue;
    if (/^[}\]]/.test(line)) level = Math.max(0, level - 1);
    text += (!level && line.startsWith("function ") ? "\n" : "") + "  ".repeat(level) + line + "\n";
    if (/[{[]$/.test(line)) level++;
  }
  return text;
}
