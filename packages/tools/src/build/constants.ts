import type { RollupAstNode } from "rollup";
import { parseAst } from "rollup/parseAst";

/**
 * Turns an ES module's function declarations into constants. V8 takes a declaration for a variable,
 * and checks it at every call that it has inlined. The constants move to the top, as declarations
 * are hoisted, and TypeScript has made sure that none is assigned to. They are not arrows, which
 * V8 would parse in full at import.
 */
export function withConstantFunctions(code: string): string {
  const parts = { imports: "", functions: "", rest: "" };
  let from = 0;
  for (const statement of parseAst(code).body) {
    const { start, end } = statement as RollupAstNode<typeof statement>;
    if (statement.type === "FunctionDeclaration") {
      const anonymous = code.slice(start, end).replace(/[\w$]+(?=\s*\()/, "");
      parts.functions += `\nconst ${statement.id.name} = ${anonymous};\n`;
    } else {
      parts[statement.type === "ImportDeclaration" ? "imports" : "rest"] += code.slice(from, end);
    }
    from = end;
  }
  return parts.imports + parts.functions + parts.rest;
}
