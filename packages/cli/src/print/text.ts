// Escapes users' text for a printed module. No such text may reach one by another route.
import { escapeInvisible } from "@twoway/parser/internal";

/** The source of a constant. */
export function literalSource(value: string | number | boolean | bigint | null): string {
  if (typeof value === "string") return escapeInvisible(JSON.stringify(value));
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Whether a key needs no quotes. */
export const isWord = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

/** A key in an object literal. Without brackets, `__proto__` would set the prototype. */
export function keySource(key: string): string {
  if (key === "__proto__") return `[${literalSource(key)}]`;
  return isWord(key) ? key : literalSource(key);
}

/** The lines of a doc comment, none longer than `width` unless a word is. */
export function commentLines(text: string | undefined, width: number): string[] {
  if (!text?.trim()) return [];
  const lines = text
    .trim()
    .split(/\r\n?|\n/)
    // Escapes `*/`, which would end the comment, and directives such as @ts-ignore, which would
    // apply.
    .map((line) =>
      escapeInvisible(line.replaceAll("\t", "  ")).replace(/(?<=\*)\/|@(?=ts-|jsx)/g, "\\$&"),
    )
    .flatMap((line) => wrap(line.trimEnd(), width - " * ".length));
  if (lines.length === 1 && `/** ${lines[0]} */`.length <= width) return [`/** ${lines[0]} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

function wrap(line: string, width: number): string[] {
  const lines = [""];
  for (const word of line.split(/(?<=\S)(?= )/)) {
    const last = lines.at(-1)!;
    if (last && last.length + word.length > width) lines.push(word.trimStart());
    else lines[lines.length - 1] += word;
  }
  return lines;
}
