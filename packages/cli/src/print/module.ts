import { referencesOf, type Expression } from "./expression.js";
import { layOut, WIDTH } from "./layout.js";
import { commentLines } from "./text.js";

/** An exported codec, and the type of the same name. */
export interface Definition {
  /** From `Names`. */
  readonly name: string;
  readonly value: Expression;
  readonly comment?: string | undefined;
  /** The source of the type, where it cannot be inferred. Default: `t.Infer<typeof name>`. */
  readonly type?: string | undefined;
  /** The source of the constant's type annotation, such as `t.Codec<Tree>`. */
  readonly annotation?: string | undefined;
  /** Wraps the value in a call that a bundler drops if nothing uses the constant. */
  readonly pure?: boolean;
  /** With `false` the constant is no codec, and gets no type. */
  readonly isCodec?: boolean;
  readonly exported?: boolean;
}

/** Tells a bundler that the next call has no side effects. Its arguments are judged apart. */
export const PURE = "/* @__PURE__ */";

function pureCall(start: string, value: Expression): string {
  const open = `${start}${PURE} (() =>`;
  if (value.kind === "object") return layOut(`${open} (`, value, "))();");
  const beside = layOut(`${open} `, value, ")();");
  return beside.includes("\n") ? layOut(`${open}\n  `, value, ")();", "  ") : beside;
}

function printDefinition(definition: Definition): string {
  const {
    name,
    value,
    comment,
    type,
    annotation,
    pure,
    isCodec = true,
    exported = true,
  } = definition;
  const start = `${exported ? "export " : ""}const ${name}${annotation ? `: ${annotation}` : ""} = `;
  const constant = pure ? pureCall(start, value) : layOut(start, value, ";");
  const types = isCodec ? [`export type ${name} = ${type ?? `t.Infer<typeof ${name}>`};`] : [];
  return [...commentLines(comment, WIDTH), constant, ...types].join("\n");
}

/** Orders each definition after those that it refers to eagerly, and otherwise keeps the order. */
function inDependencyOrder(definitions: readonly Definition[]): Definition[] {
  const waiting = new Map(definitions.map((definition) => [definition.name, definition]));
  const ordered: Definition[] = [];
  function visit(name: string): void {
    const definition = waiting.get(name);
    if (!definition) return;
    waiting.delete(name);
    referencesOf(definition.value, true).forEach(visit);
    ordered.push(definition);
  }
  for (const { name } of definitions) visit(name);
  return ordered;
}

/**
 * A TypeScript module of codecs, with `twoway` imported as `t`. A cycle of references must pass
 * through a getter or an arrow. `preamble` is source that goes below that import.
 */
export function printModule(
  definitions: readonly Definition[],
  preamble: readonly string[] = [],
): string {
  const blocks = inDependencyOrder(definitions).map(printDefinition);
  // A contract may have no codec at all, and `noUnusedLocals` refuses an unused import.
  const isUsed = !preamble.length || blocks.some((block) => /^(?! *\/?\*).*\bt\.\w/m.test(block));
  const imports = [...(isUsed ? ['import * as t from "twoway";'] : []), ...preamble];
  return `${[imports.join("\n"), ...blocks].join("\n\n")}\n`;
}
