// A bundler keeps `const MOST_NODES = 20000` as a variable, whose name costs more than the number.
import { posix } from "node:path";
import MagicString from "magic-string";
import type { RollupAstNode } from "rollup";
import { parseAst } from "rollup/parseAst";
import { chainMaps, type Modules } from "./modules.js";

type Program = ReturnType<typeof parseAst>;

/** The spelling of each constant number, by name. */
type Numbers = Map<string, string>;

/** A node of the syntax tree, with its children under any keys. */
type Syntax = RollupAstNode<{ type: string; name?: string }>;

/** Where a number can stand in place of a name: the type of the parent, and the key in it. */
const READS = new Set([
  "ArrayExpression.elements",
  "ArrowFunctionExpression.body",
  "AssignmentExpression.right",
  "AssignmentPattern.right",
  "BinaryExpression.left",
  "BinaryExpression.right",
  "CallExpression.arguments",
  "ConditionalExpression.alternate",
  "ConditionalExpression.consequent",
  "LogicalExpression.right",
  "NewExpression.arguments",
  "ObjectExpression.value",
  "ReturnStatement.argument",
  "SwitchCase.test",
  "TemplateLiteral.expressions",
  "VariableDeclarator.init",
]);

/**
 * The ES modules at `paths`, with numbers in place of the constants that hold them. A module comes
 * after those whose numbers it imports. The constants stay, for the modules that are not listed.
 */
export function withNumbersInlined(modules: Modules, paths: readonly string[]): Modules {
  const result = { ...modules };
  const exported = new Map<string, Numbers>();
  for (const path of paths) {
    const module = modules[path]!;
    const program = parseAst(module.code);
    const numbers = numbersIn(program, (from) => exported.get(posix.join(path, "..", from)));
    exported.set(path, exportsAmong(numbers, program));

    const edited = new MagicString(module.code);
    for (const [name, reads] of readsOf(numbers, program)) {
      for (const { start, end } of reads) edited.update(start, end, numbers.get(name)!);
    }
    const map = edited.generateMap({ source: "input", hires: "boundary" }).toString();
    result[path] = { code: edited.toString(), map: chainMaps(map, () => module) };
  }
  return result;
}

const nameOf = (identifier: object): string => (identifier as { name: string }).name;

/** The numbers that a module declares at its top level, or imports. */
function numbersIn(program: Program, exportsOf: (from: string) => Numbers | undefined): Numbers {
  const numbers: Numbers = new Map();
  for (const statement of program.body) {
    if (statement.type === "ImportDeclaration") {
      const theirs = exportsOf(statement.source.value as string);
      for (const specifier of statement.specifiers) {
        const number = "imported" in specifier && theirs?.get(nameOf(specifier.imported));
        if (number) numbers.set(specifier.local.name, number);
      }
    } else if (statement.type === "VariableDeclaration" && statement.kind === "const") {
      for (const { id, init } of statement.declarations) {
        if (id.type === "Identifier" && init?.type === "Literal" && typeof init.value === "number")
          numbers.set(id.name, init.raw!);
      }
    }
  }
  return numbers;
}

function exportsAmong(numbers: Numbers, program: Program): Numbers {
  const exports: Numbers = new Map();
  for (const statement of program.body) {
    if (statement.type !== "ExportNamedDeclaration" || statement.source) continue;
    for (const { local, exported } of statement.specifiers) {
      const number = numbers.get(nameOf(local));
      if (number) exports.set(nameOf(exported), number);
    }
  }
  return exports;
}

/**
 * Where each of `numbers` is read. A name that also stands anywhere outside `READS` is left out, since
 * a parameter or a local variable may hide the constant.
 */
function readsOf(numbers: Numbers, program: Program): Map<string, Syntax[]> {
  const reads = new Map([...numbers.keys()].map((name) => [name, [] as Syntax[]]));
  function visit(parent: Syntax, type = parent.type): void {
    for (const [key, value] of Object.entries(parent)) {
      for (const child of [value].flat() as unknown as (Syntax | null)[]) {
        if (!child?.type) continue;
        // A property's value is read in an object literal, and bound in a pattern.
        if (child.type === "Property") visit(child, type);
        else if (child.type !== "Identifier") visit(child);
        else if (READS.has(`${type}.${key}`)) reads.get(child.name!)?.push(child);
        else reads.delete(child.name!);
      }
    }
  }
  for (const statement of program.body) {
    if (statement.type === "VariableDeclaration") {
      for (const { init } of statement.declarations) if (init) visit(init as Syntax);
    } else if (!("specifiers" in statement)) visit(statement as Syntax);
  }
  return reads;
}
