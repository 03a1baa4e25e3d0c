import MagicString from "magic-string";
import type { RollupAstNode } from "rollup";
import { parseAst } from "rollup/parseAst";
import { chainMaps, type Module } from "./modules.js";

/**
 * Turns an ES module's function declarations into constants. V8 takes a declaration for a variable,
 * and checks it at every call that it has inlined. All else moves below the constants, as declarations
 * are hoisted, and TypeScript has made sure that none is assigned to. They are not arrows, which
 * V8 would parse in full at import.
 */
export function withConstantFunctions(module: Module): Module {
  // Text cannot be moved to where it ends, so the last statement needs something after it.
  const code = `${module.code}\n`;
  const edited = new MagicString(code);
  let from = 0;
  for (const statement of parseAst(code).body) {
    const { start, end } = statement as RollupAstNode<typeof statement>;
    if (statement.type === "FunctionDeclaration") {
      const id = statement.id as RollupAstNode<typeof statement.id>;
      edited.prependRight(start, `const ${id.name} = `);
      edited.remove(id.start, id.end).appendLeft(end, ";");
    } else edited.move(from, end, code.length);
    from = end;
  }
  const map = edited.generateMap({ source: "input", hires: "boundary" }).toString();
  return { code: edited.toString(), map: chainMaps(map, () => module) };
}
