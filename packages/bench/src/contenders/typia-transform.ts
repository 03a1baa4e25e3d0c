// A program: runs typia's transform on the TypeScript file in its first argument, into its second.
import { writeFileSync } from "node:fs";
import ts from "typescript";
import { transform } from "typia/lib/transform";

const [input = "", output = ""] = process.argv.slice(2);
const program = ts.createProgram([input], {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
});
const transformer = transform(program, undefined, {
  addDiagnostic({ messageText }) {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
  },
});
const write: ts.WriteFileCallback = (_, text) => writeFileSync(output, text);
program.emit(program.getSourceFile(input), write, undefined, false, { before: [transformer] });
