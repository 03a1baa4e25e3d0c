import { transformSync } from "esbuild";
import { parseJson } from "twoway/parser";
import * as t from "twoway";
import { inferModule } from "../infer/infer-module.js";

/** Runs the text of a TypeScript module, which may import what `imports` holds. */
export function evaluate(
  text: string,
  imports: Record<string, object> = { twoway: t },
): Record<string, any> {
  const module = { exports: {} };
  const { code } = transformSync(text, { loader: "ts", format: "cjs" });
  new Function("module", "require", code)(module, (name: string) => ({
    __esModule: true,
    ...imports[name],
  }));
  return module.exports;
}

/** The module that `infer` prints for some JSON texts. */
export function inferFrom(texts: readonly string[], name = "Root"): string {
  return inferModule(
    texts.map((text) => parseJson(text, { numbers: "raw" })),
    name,
  );
}
