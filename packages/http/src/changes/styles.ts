// A handler reads repeated keys, dots and brackets whatever style its route has. It splits a value
// at a delimiter only where the route says so, so those are the changes of style that can break.
import { DELIMITERS, expectationOf, parameterStyleOf } from "@twoway/core/internal";
import type { Expectation, Node, ParameterStyle, Style } from "@twoway/core/internal";
import type { Change } from "@twoway/schema/internal";
import { parametersIn } from "../contract/parameters.js";
import { judgeChange, type Versions } from "./directions.js";

/** One version of a parameter. */
interface Styled {
  readonly style: ParameterStyle;
  readonly holds: Expectation;
}

/** What each key of a query or a form holds. The values of a record are under `"*"`. */
function codecsByKey(codec: Node): Map<string, Node[]> {
  const { objects, records } = expectationOf([codec]);
  const others = [
    ...records.map(({ value }) => value),
    ...objects.flatMap(({ rest }) => rest ?? []),
  ];
  const codecs = new Map(others.length ? [["*", others]] : []);
  for (const { field } of objects.flatMap(({ layout }) => parametersIn(layout))) {
    codecs.set(field.wireName, [...(codecs.get(field.wireName) ?? []), field.codec]);
  }
  return codecs;
}

const hasMembers = ({ objects, records }: Expectation): boolean =>
  objects.length + records.length > 0;

/** Whether the items of a list may be text that holds the delimiter. */
function mayHold({ lists }: Expectation, delimiter: string): boolean {
  const { text, words } = expectationOf(lists.flatMap((list) => list.children()));
  return text || [...words].some((word) => word.includes(delimiter));
}

function reads(client: Styled, server: Styled, isForm: boolean): boolean {
  const [written, split] = [DELIMITERS[client.style], DELIMITERS[server.style]];
  if (!written) return !split || client.style === "brackets" || !mayHold(client.holds, split);
  if (written !== "," || split || hasMembers(client.holds)) return false;
  // With no delimiter declared, commas still separate items that cannot be text. In a form, `1,5`
  // could also be a fraction.
  const { scalars } = expectationOf(server.holds.lists.flatMap((list) => list.children()));
  const isFraction = isForm && scalars.some(({ kind }) => kind === "number" || kind === "decimal");
  return !isFraction && !server.holds.text && !mayHold(server.holds, ",");
}

/** The parameters that hold a list or an object in both versions, and whose style has changed. */
export function styleChanges(codecs: Versions<Node>, styles: Versions<Style>): Change[] {
  if (!styles[0].parameters && !styles[1].parameters) return [];
  const byKey = codecs.map(codecsByKey);
  const named = [...byKey, ...styles.map(({ parameters }) => parameters)];
  return [...new Set(named.flatMap((map) => [...(map?.keys() ?? [])]))].flatMap((key) => {
    const [was, is] = styles.map((style, version): Styled => {
      const held = byKey[version]?.get(key) ?? byKey[version]?.get("*") ?? [];
      return { style: parameterStyleOf(style, key), holds: expectationOf(held) };
    }) as [Styled, Styled];
    const hasParts = [was, is].every(({ holds }) => holds.lists.length || hasMembers(holds));
    if (was.style === is.style || !hasParts) return [];
    const message = `the style was "${was.style}", and is now "${is.style}"`;
    const isForm = styles[0].name === "form";
    const change = judgeChange(message, [was, is], (client, server) =>
      reads(client, server, isForm),
    );
    return { ...change, path: key === "*" ? [] : [key] };
  });
}
