// The styles that a route chooses for the parameters of its query or its form.
import { DefinitionError, describeValue, isObject, quote } from "@twoway/core/internal";
import type { Node, ParameterStyle, Style } from "@twoway/core/internal";
import { keysOf, parametersOf } from "./parameters.js";

/**
 * One style for every parameter, or a style for each wire name. `"*"` stands for the names that are
 * not listed. The default is `"repeated"`.
 *
 * @example
 * route({ method: "GET", path: "/", query, queryStyle: { "*": "brackets", ids: "comma" }, responses });
 */
export type ParameterStyles = ParameterStyle | Readonly<Record<string, ParameterStyle>>;

const STYLES: readonly unknown[] = ["repeated", "brackets", "comma", "space", "pipe"];

/** Checks the styles that were given for the keys of `codec`, and adds them to `base`. */
export function withStyles(
  base: Style,
  given: ParameterStyles | undefined,
  codec: Node | undefined,
  where: string,
): Style {
  if (given === undefined) return base;
  if (!codec) throw new DefinitionError(`${where}: the route has no query`);
  const parameters = new Map<string, ParameterStyle>();
  for (const [name, style] of Object.entries(isObject(given) ? given : { "*": given })) {
    if (!STYLES.includes(style)) {
      throw new DefinitionError(
        `${where}: expected one of ${STYLES.join(", ")}, got ${describeValue(style)}`,
      );
    }
    // A union or a record has no fixed keys, so any name may be one of its keys.
    const declared = name === "*" ? undefined : parametersOf(codec)?.map(keysOf);
    const keys = declared ? declared.find((known) => known.includes(name)) : [name];
    if (!keys) throw new DefinitionError(`${where}: no parameter has the wire name ${quote(name)}`);
    for (const key of keys) parameters.set(key, style);
  }
  return { ...base, parameters };
}

/** The styles as a snapshot stores them, sorted by name. `undefined` where none was chosen. */
export function storedStyles(style: Style | undefined): ParameterStyles | undefined {
  const entries = [...(style?.parameters ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.length ? Object.fromEntries(entries) : undefined;
}
