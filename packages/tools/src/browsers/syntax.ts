// Asks esbuild whether browsers can read code as it is. It rewrites whatever its target cannot.
import { transformSync } from "esbuild";
import ts from "typescript";
import { walk } from "../typescript.js";
import type { Browsers } from "./support.js";

/** The first line of JavaScript that these browsers cannot parse, regular expressions included. */
export function unsupportedSyntax(code: string, browsers: Browsers): string | undefined {
  const target = Object.entries(browsers).map(
    ([name, version]) => (name === "safari_ios" ? "ios" : name) + version,
  );
  // Every browser with lookbehind has `\p{…}`, but esbuild asks for the newest Unicode tables too.
  const supported = { "regexp-unicode-property-escapes": true };
  const linesFor = (target: string[]) =>
    transformSync(code, { target, supported }).code.split("\n");
  const lowered = new Set(linesFor(target));
  return linesFor(["esnext"])
    .find((line) => !lowered.has(line))
    ?.trim();
}

/** The regular expressions that source code makes from constant strings, written as literals. */
export function constructedPatterns(program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const constant = (node: ts.Node | undefined) => {
    const type = node && checker.getTypeAtLocation(node);
    return type?.isStringLiteral() ? type.value : undefined;
  };
  const patterns: string[] = [];
  for (const file of program.getSourceFiles().filter((each) => !each.isDeclarationFile)) {
    walk(file, (node) => {
      if (!ts.isNewExpression(node) || node.expression.getText() !== "RegExp") return;
      const [source = "(?:)", flags = ""] = (node.arguments ?? []).map(constant);
      patterns.push(String(new RegExp(source, flags)));
    });
  }
  return patterns;
}
