// Finds the built-ins that source code uses, through its types.
import ts from "typescript";
import { relativePath } from "../files.js";
import { walk } from "../typescript.js";
import { root } from "../workspace.js";

/** From the name of an interface in TypeScript's libraries to the name that MDN lists it under. */
const ownerName = (name: string): string =>
  name
    .replace(/^Readonly|Constructor$/g, "")
    .replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, "TypedArray");

/** The names of a built-in, such as `structuredClone`, `Object.hasOwn` or `Array.at`. */
function builtInNames(program: ts.Program, checker: ts.TypeChecker, node: ts.Node): string[] {
  if (ts.isForOfStatement(node) && node.awaitModifier) {
    const source = checker.getTypeAtLocation(node.expression);
    const types = source.isUnion() ? source.types : [source];
    return types.map((type) => `${type.getSymbol()?.name}.@@asyncIterator`);
  }
  if (!ts.isIdentifier(node) || ts.findAncestor(node.parent, ts.isTypeNode)) return [];
  const declarations = (checker.getSymbolAtLocation(node)?.declarations ?? []).filter((each) =>
    program.isSourceFileDefaultLibrary(each.getSourceFile()),
  );
  const { parent } = node;
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) {
    return declarations.length > 0 ? [node.text] : [];
  }
  if (declarations.length === 0) return [];
  // A member may be declared in a mixin, or in the unnamed type of a constructor.
  const owners = [
    parent.expression.getText(),
    checker.getTypeAtLocation(parent.expression).getNonNullableType().getSymbol()?.name,
    ...declarations.map(({ parent }) =>
      ts.isInterfaceDeclaration(parent) ? parent.name.text : "",
    ),
  ];
  return owners.flatMap((owner) => {
    if (owner === "globalThis") return [node.text];
    return owner && /^[A-Z]\w+$/.test(owner) ? [`${ownerName(owner)}.${node.text}`] : [];
  });
}

/** Each built-in that the program's own files use at run time, with the first place that does. */
export function builtInsUsed(program: ts.Program): Map<string, string> {
  const checker = program.getTypeChecker();
  const uses = new Map<string, string>();
  for (const file of program.getSourceFiles().filter((each) => !each.isDeclarationFile)) {
    walk(file, (node) => {
      for (const name of builtInNames(program, checker, node).filter((each) => !uses.has(each))) {
        const { line } = file.getLineAndCharacterOfPosition(node.getStart());
        uses.set(name, `${relativePath(root, file.fileName)}:${line + 1}`);
      }
    });
  }
  return uses;
}
