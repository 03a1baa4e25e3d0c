import ts from "typescript";
import { listFiles } from "../files.js";
import { root } from "../workspace.js";

/** A fenced block that is run. Lines count from 0, and are those of the fences. */
export interface Example {
  start: number;
  end: number;
  code: string;
  /** What the page says that it logs. */
  output?: string;
}

/** The README and the pages under docs/, relative to the checkout. */
export function listPages(): string[] {
  const pages = listFiles(`${root}/docs`).filter((file) => file.endsWith(".md"));
  return ["README.md", ...pages.map((page) => `docs/${page}`)];
}

export function findExamples(markdown: string): Example[] {
  const lines = markdown.split(/\r?\n/);
  const examples: Example[] = [];
  for (let start = 0; start < lines.length; start++) {
    const [, indent, fence, info] = /^( *)(`{3,})(.*)$/.exec(lines[start]!) ?? [];
    if (fence === undefined) continue;
    const end = lines.findIndex((line, index) => index > start && line.trim() === fence);
    if (end === -1) throw new Error(`Line ${start + 1}: this block is never closed`);
    const text = lines
      .slice(start + 1, end)
      .map((line) => line.slice(indent!.length))
      .join("\n");
    const kind = info!.trim();
    const last = examples.at(-1);
    const followsExample = last && lines.slice(last.end + 1, start).every((line) => !line.trim());

    if (kind === "ts" || kind === "typescript") {
      examples.push({ start, end, code: text });
    } else if (kind === "text output" || (kind === "text" && followsExample)) {
      if (!last || last.output !== undefined) {
        throw new Error(`Line ${start + 1}: this output belongs to no example`);
      }
      last.output = text;
    } else if (/^ts\s/.test(kind) && kind !== "ts no-run") {
      throw new Error(`Line ${start + 1}: expected "ts" or "ts no-run", got "${kind}"`);
    }
    start = end;
  }
  return examples;
}

/** The examples as one module, with every line where it stands on the page. */
export function joinExamples(examples: readonly Example[]): string {
  const lines: string[] = [];
  for (const { start, code } of examples) {
    while (lines.length <= start) lines.push("");
    lines.push(...code.split("\n"));
  }
  return `${withoutRepeatedImports(lines.join("\n"))}\n\nexport {};\n`;
}

export function parseModule(code: string): ts.SourceFile {
  return ts.createSourceFile("page.ts", code, ts.ScriptTarget.Latest, true);
}

/** A block may import what an earlier one did, so that it can be copied alone. */
function withoutRepeatedImports(code: string): string {
  const seen = new Set<string>();
  for (const statement of parseModule(code).statements.filter(ts.isImportDeclaration)) {
    const bindings = statement.importClause?.namedBindings;
    const named = bindings && ts.isNamedImports(bindings);
    for (const node of named ? bindings.elements : [statement]) {
      const key = `${node.getText()} ${statement.moduleSpecifier.getText()}`;
      if (seen.has(key)) {
        const end = node.end + (code[node.end] === "," ? 1 : 0);
        const blank = code.slice(node.getStart(), end).replace(/[^\n]/g, " ");
        code = code.slice(0, node.getStart()) + blank + code.slice(end);
      }
      seen.add(key);
    }
  }
  return code;
}
