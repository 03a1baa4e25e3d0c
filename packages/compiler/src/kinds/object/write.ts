import type { ObjectNode, ResolvedField } from "@twoway/core/internal";
import { keepsOrder } from "../../plans/objects.js";
import { quote } from "../../program/quote.js";
import { inside, giveUpIf, type Outcome } from "../../transform/context.js";
import { writePlainly, writeThrough, type WriteContext } from "../../write/context.js";
import { eachKept, enteringOwner, filled, whenPresent } from "./encode.js";
import { fetching } from "./fetch-fields.js";

/** The most fields in one function. The engine does not optimise a very long one. */
const MOST_FIELDS = 48;

function writeField(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  context: WriteContext,
): void {
  const { out } = context;
  const { code, value: item } = filled(node, field, fetched, context);
  out.check(code);
  if (field.optional) out.flow(whenPresent(field, item, context));
  if (field.inline) context.write(field.codec, item, { ...context, spread: true });
  else {
    out.text(`${JSON.stringify(field.wireName)}:`);
    context.write(field.codec, item, context);
    out.text(",");
  }
  if (field.optional) out.flow("}");
}

function writeFields(
  node: ObjectNode,
  fields: readonly ResolvedField[],
  context: WriteContext,
): void {
  if (fields.length <= MOST_FIELDS) {
    const { code, fetch } = fetching(fields, context);
    context.out.check(code);
    for (const field of fields) writeField(node, field, fetch(field), inside(context));
    return;
  }
  for (let start = 0; start < fields.length; start += MOST_FIELDS) {
    const part = fields.slice(start, start + MOST_FIELDS);
    writeThrough(part, "writePart", "value", context, (inner) => writeFields(node, part, inner));
  }
}

function writeKept(node: ObjectNode, context: WriteContext): void {
  const { out } = context;
  out.flow(eachKept(node, context));
  // An array index would have to come before the fields that are written already.
  out.check(giveUpIf("key.charCodeAt(0) <= 57 && /^\\d+$/.test(key)", context));
  out.helper("writeKey", "key");
  if (node.settings.rest) context.write(node.settings.rest, "item", context);
  else out.helper("writeJson", "item", quote("json"), context.depth, "call");
  out.endItem();
  out.flow("}");
}

export function writeObject(node: ObjectNode, input: string, outer: WriteContext): void {
  if (!keepsOrder(node)) return writePlainly(node, input, outer);
  const { out, spread } = outer;
  if (!spread) out.text("{");
  writeThrough(node, "writeFields", input, outer, (context) => {
    context.out.check(enteringOwner(context));
    writeFields(node, node.layout().fields, context);
    if (node.settings.unknownKeys === "keep") writeKept(node, inside(context));
  });
  const hasMembers = node.layout().fields.some((field) => !field.optional && !field.inline);
  if (!spread) out.close("}", hasMembers);
}
