import { fileURLToPath } from "node:url";
import ts from "typescript";
import { walk } from "../typescript.js";
import { type Example, joinExamples, parseModule } from "./page.js";

const CLAIM = /^\/\/\s*(=>|throws:)\s*(.*)$/;
const CHECKER = fileURLToPath(new URL("checker.ts", import.meta.url));

type Insertion = [position: number, text: string];

/**
 * The examples as a module that throws unless all that they claim is so. No line moves. `checker` is
 * the file whose `Checker` judges the claims.
 */
export function instrument(examples: readonly Example[], checker: string = CHECKER): string {
  const code = joinExamples(examples);
  const file = parseModule(code);
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const insertions: Insertion[] = [];
  const claimed = new Set<number>();

  walk(file, (node) => {
    if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node)) return;
    const comments = commentsAfter(code, node.end);
    const first = comments.findIndex(({ text }) => CLAIM.test(text));
    if (first === -1) return;
    const [, kind, text] = CLAIM.exec(comments[first]!.text)!;
    const line = lineOf(comments[first]!.position) + 1;
    const rest = comments.slice(first + 1).map((comment) => comment.text.slice(2));
    claimed.add(line);
    insertions.push(
      ...(kind === "=>"
        ? expectValue(node, wholeExpression(text!, rest, line), line)
        : expectThrow(node, text!.trim(), line)),
    );
  });
  refuseStrayClaims(file, claimed);

  for (const { end, output } of examples) {
    const call = `;$check.endBlock(${end + 1}, ${JSON.stringify(output)});`;
    insertions.push([file.getPositionOfLineAndCharacter(end, 0), call]);
  }
  const start = `import { Checker as $Checker } from ${JSON.stringify(checker)};`;
  insertions.push([0, `${start} const $check = new $Checker(${JSON.stringify([...claimed])});`]);
  insertions.push([code.length, "$check.endPage();\n"]);

  return insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((text, [at, added]) => text.slice(0, at) + added + text.slice(at), code);
}

/** The line comments from a position on, up to the first blank line or code. */
function commentsAfter(code: string, position: number): { position: number; text: string }[] {
  const comment = /( *\n? *)(\/\/.*)/y;
  comment.lastIndex = position;
  const found = [];
  for (let match; (match = comment.exec(code));) {
    found.push({ position: match.index + match[1]!.length, text: match[2]! });
  }
  return found;
}

/** An expected value goes on over the next comment lines until it is whole. */
function wholeExpression(first: string, rest: readonly string[], line: number): string {
  for (let count = 0; count <= rest.length; count++) {
    const text = `(${[first, ...rest.slice(0, count)].join("\n")}\n)`;
    if (ts.transpileModule(text, { reportDiagnostics: true }).diagnostics?.length) continue;
    return ts
      .createPrinter({ removeComments: true })
      .printFile(parseModule(text))
      .replace(/;\s*$|\n/g, " ");
  }
  throw new Error(`Line ${line}: what follows "// =>" is not an expression`);
}

function expectValue(
  statement: ts.ExpressionStatement | ts.VariableStatement,
  expected: string,
  line: number,
): Insertion[] {
  if (ts.isVariableStatement(statement)) {
    const { name } = statement.declarationList.declarations.at(-1)!;
    if (!ts.isIdentifier(name)) throw new Error(`Line ${line}: "// =>" needs a single value`);
    return [[statement.end, `;$check.equal(${line}, ${name.text}, ${expected});`]];
  }
  const { expression } = statement;
  const logs = ts.isCallExpression(expression) && expression.expression.getText() === "console.log";
  const value = logs && expression.arguments.length === 1 ? expression.arguments[0]! : expression;
  return [
    [value.getStart(), `$check.equal(${line}, (`],
    [value.end, `), ${expected})`],
  ];
}

function expectThrow(statement: ts.Statement, text: string, line: number): Insertion[] {
  const check = `$check.threw(${line}, ${JSON.stringify(text)}, $thrown);`;
  return [
    [statement.getStart(), "{ const $thrown = []; try { "],
    [statement.end, ` } catch (error) { $thrown.push(error); } ${check} }`],
  ];
}

/** A claim that is attached to nothing would read as checked, and never be. */
function refuseStrayClaims(file: ts.SourceFile, claimed: ReadonlySet<number>): void {
  const visit = (node: ts.Node): void => {
    const comments = [
      ...(ts.getLeadingCommentRanges(file.text, node.pos) ?? []),
      ...(ts.getTrailingCommentRanges(file.text, node.end) ?? []),
    ];
    for (const { pos, end } of comments) {
      const line = file.getLineAndCharacterOfPosition(pos).line + 1;
      if (CLAIM.test(file.text.slice(pos, end)) && !claimed.has(line)) {
        throw new Error(`Line ${line}: this claim follows no expression or declaration`);
      }
    }
    node.getChildren().forEach(visit);
  };
  visit(file);
}
