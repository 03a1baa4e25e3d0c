import type { EnumNode } from "@twoway/core/internal";
import { quote } from "../../program/quote.js";
import { bound, givingUp, giveUpIf } from "../../transform/context.js";
import { writePlainly, type WriteContext } from "../../write/context.js";
import { lookUp, MOST_COMPARED } from "./transform.js";

export function writeEnum(node: EnumNode, input: string, context: WriteContext): void {
  const { entries } = node;
  const { out } = context;
  const [first] = entries;
  if (entries.some(({ wire }) => Object.is(wire, -0))) writePlainly(node, input, context);
  else if (first && entries.length === 1) {
    out.check(giveUpIf(`${input} !== ${quote(first.typed)}`, context));
    out.text(JSON.stringify(first.wire));
  } else if (entries.length > MOST_COMPARED) {
    const texts = entries.map(({ typed, wire }) => [typed, JSON.stringify(wire)]);
    const { code, value } = bound(lookUp(input, texts, context), context);
    out.check([code, giveUpIf(`${value} === undefined`, context)]);
    out.helper("writeRaw", value);
  } else {
    for (const entry of entries) {
      out.flow(`${entry === first ? "" : "} else "}if (${input} === ${quote(entry.typed)}) {`);
      out.text(JSON.stringify(entry.wire));
    }
    out.flow(`} else ${givingUp(context)}`);
  }
}
