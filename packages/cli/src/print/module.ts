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
  const blocks = inDependencyOrder(definitions).map(({ name, value, comment, type, annotation }) =>
    [
      ...commentLines(comment, WIDTH),
      layOut(`export const ${name}${annotation ? `: ${annotation}` : ""} = `, value, ";"),
      `export type ${name} = ${type ?? `t.Infer<typeof ${name}>`};`,
    ].join("\n"),
  );
  return `${[['import * as t from "twoway";', ...preamble].join("\n"), ...blocks].join("\n\n")}\n`;
}
