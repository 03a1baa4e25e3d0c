import type { EnumNode } from "@twoway/core/internal";
import { quote } from "../../program/quote.js";
import { bound, givingUp, giveUpIf } from "../../transform/site.js";
import { writePlainly, type WriteSite } from "../../write/site.js";
import { lookUp, MOST_COMPARED } from "./transform.js";

export function writeEnum(node: EnumNode, input: string, site: WriteSite): void {
  const { entries } = node;
  const { out } = site;
  const [first] = entries;
  if (entries.some(({ wire }) => Object.is(wire, -0))) writePlainly(node, input, site);
  else if (first && entries.length === 1) {
    out.check(giveUpIf(`${input} !== ${quote(first.typed)}`, site));
    out.text(JSON.stringify(first.wire));
  } else if (entries.length > MOST_COMPARED) {
    const texts = entries.map(({ typed, wire }) => [typed, JSON.stringify(wire)]);
    const { code, value } = bound(lookUp(input, texts, site), site);
    out.check([code, giveUpIf(`${value} === undefined`, site)]);
    out.helper("writeRaw", value);
  } else {
    for (const entry of entries) {
      out.flow(`${entry === first ? "" : "} else "}if (${input} === ${quote(entry.typed)}) {`);
      out.text(JSON.stringify(entry.wire));
    }
    out.flow(`} else ${givingUp(site)}`);
  }
}
