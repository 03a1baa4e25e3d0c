import type { ObjectNode, ResolvedField } from "@twoway/core/internal";
import { keepsOrder } from "../../plans/objects.js";
import { quote } from "../../program/quote.js";
import { inside, giveUpIf, type Outcome } from "../../transform/site.js";
import { writePlainly, writeThrough, type WriteSite } from "../../write/site.js";
import { eachKept, enteringOwner, filled, whenPresent } from "./encode.js";
import { fetching } from "./fetch-fields.js";

/** The most fields in one function. The engine does not optimise a very long one. */
const MOST_FIELDS = 48;

function writeField(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  site: WriteSite,
): void {
  const { out } = site;
  const { code, value: item } = filled(node, field, fetched, site);
  out.check(code);
  if (field.optional) out.flow(whenPresent(field, item, site));
  if (field.inline) site.write(field.codec, item, { ...site, spread: true });
  else {
    out.text(`${JSON.stringify(field.wireName)}:`);
    site.write(field.codec, item, site);
    out.text(",");
  }
  if (field.optional) out.flow("}");
}

function writeFields(node: ObjectNode, fields: readonly ResolvedField[], site: WriteSite): void {
  if (fields.length <= MOST_FIELDS) {
    const { code, fetch } = fetching(fields, site);
    site.out.check(code);
    for (const field of fields) writeField(node, field, fetch(field), inside(site));
    return;
  }
  for (let start = 0; start < fields.length; start += MOST_FIELDS) {
    const part = fields.slice(start, start + MOST_FIELDS);
    writeThrough(part, "writePart", "value", site, (inner) => writeFields(node, part, inner));
  }
}

function writeKept(node: ObjectNode, site: WriteSite): void {
  const { out } = site;
  out.flow(eachKept(node, site));
  // An array index would have to come before the fields that are written already.
  out.check(giveUpIf("key.charCodeAt(0) <= 57 && /^\\d+$/.test(key)", site));
  out.helper("writeKey", "key");
  out.helper("writeJson", "item", quote("json"), site.depth, "call");
  out.endItem();
  out.flow("}");
}

export function writeObject(node: ObjectNode, input: string, outer: WriteSite): void {
  if (!keepsOrder(node)) return writePlainly(node, input, outer);
  const { out, spread } = outer;
  if (!spread) out.text("{");
  writeThrough(node, "writeFields", input, outer, (site) => {
    site.out.check(enteringOwner(site));
    writeFields(node, node.layout().fields, site);
    if (node.settings.unknownKeys === "keep") writeKept(node, inside(site));
  });
  const hasMembers = node.layout().fields.some((field) => !field.optional && !field.inline);
  if (!spread) out.close("}", hasMembers);
}
