// Runs the TypeScript in an editor, and finds the codec that it defines.
import { transform } from "sucrase";
import * as t from "twoway/browser";
import * as parser from "twoway/parser";
import * as schema from "twoway/schema";
import * as temporal from "twoway/temporal";
import * as fromZod from "twoway/zod";
import * as z from "zod";
import * as mini from "zod/mini";
import type { EditorName, Problem } from "../protocol.js";

const MODULES = new Map<string, unknown>([
  ["twoway", t],
  ["twoway/parser", parser],
  ["twoway/schema", schema],
  ["twoway/temporal", temporal],
  ["twoway/zod", fromZod],
  ["zod", z],
  ["zod/v4", z],
  ["zod/mini", mini],
]);

export interface Loaded {
  readonly codec: t.Codec<unknown, unknown>;
  /** What the status line calls it. */
  readonly name: string;
}

/** Code that cannot be run, or that defines no codec. */
export class LoadError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function describeError(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return "Something was thrown that cannot be printed.";
  }
}

function importModule(specifier: string): unknown {
  if (MODULES.has(specifier)) return MODULES.get(specifier);
  const known = [...MODULES.keys()].join(", ");
  throw new Error(`the playground has no module "${specifier}". It has ${known}`);
}

function asCodec([name, value]: [string, unknown]): Loaded[] {
  if (typeof value !== "object" || value === null || !("~standard" in value)) return [];
  if ("_zod" in value) {
    const codec = fromZod.fromZod(value as z.ZodType);
    return [{ codec: codec as Loaded["codec"], name: `${name} (through fromZod)` }];
  }
  return "with" in value ? [{ codec: value as Loaded["codec"], name }] : [];
}

/** The module's variables, then its exports, then its default export. */
function evaluate(code: string, editor: EditorName): [string, unknown][] {
  const script = transform(code, { transforms: ["typescript", "imports"] }).code;
  // The outer function lends `t` and `z` to code without imports. The code starts on line 1, so
  // that stack traces have the editor's line numbers.
  const wrapped = `(t, z) => (require, exports) => {${script}\n;return (_name) => eval(_name)}`;
  const exported: Record<string, unknown> = {};
  const run = (0, eval)(`${wrapped}\n//# sourceURL=playground-${editor}`)(t, z);
  const read: (name: string) => unknown = run(importModule, exported);

  const variables = [...code.matchAll(/^\s*(?:const|let|var)\s+([\w$]+)/gm)].flatMap(
    ([, name]): [string, unknown][] => {
      try {
        return [[name!, read(name!)]];
      } catch {
        return []; // The match was in a comment, a string or an inner scope.
      }
    },
  );
  const { default: main, ...named } = exported;
  return [...variables, ...Object.entries(named), ["the default export", main]];
}

function locate(thrown: unknown, editor: EditorName): Pick<Problem, "line" | "column"> {
  const { loc, stack } = Object(thrown) as { loc?: Required<Problem>; stack?: unknown };
  if (thrown instanceof SyntaxError && loc) return { line: loc.line, column: loc.column };
  const line = new RegExp(`playground-${editor}:(\\d+)`).exec(String(stack))?.[1];
  return line === undefined ? {} : { line: Number(line) };
}

/** The default export, or else the last codec or Zod schema that is exported, or else defined. */
export function loadCodec(code: string, editor: EditorName): Loaded {
  try {
    for (const candidate of evaluate(code, editor).reverse()) {
      const [loaded] = asCodec(candidate);
      if (loaded) return loaded;
    }
  } catch (thrown) {
    const message = describeError(thrown);
    throw new LoadError({ editor, severity: "error", message, ...locate(thrown, editor) });
  }
  const message = "Define a codec or a Zod schema, as in: export const Name = t.string;";
  throw new LoadError({ editor, severity: "error", message });
}
