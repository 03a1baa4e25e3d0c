import type { Node } from "@twoway/core/internal";
import type { Emitters, SimpleKind } from "../../program/job.js";
import { quote } from "../../program/quote.js";
import { givingUp, giveUpIf } from "../../transform/context.js";
import { writePlainly, type WriteContext } from "../../write/context.js";
import { isBigintOf } from "./transform.js";

function check(node: Node, input: string, context: WriteContext): void {
  context.out.check(context.transform(node, input, context).code);
}

function writeJson(node: Node, input: string, context: WriteContext): void {
  context.out.helper("writeJson", input, quote(node.kind), context.depth, "call");
}

export const scalarWriters: Emitters<[string, WriteContext], void, SimpleKind> = {
  file: undefined,
  string(node, input, context) {
    check(node, input, context);
    context.out.text('"');
    context.out.helper("writeCharacters", input);
    context.out.text('"');
  },
  boolean(_, input, context) {
    const { out } = context;
    out.flow(`if (${input} === true) {`);
    out.text("true");
    out.flow(`} else if (${input} === false) {`);
    out.text("false");
    out.flow(`} else ${givingUp(context)}`);
  },
  number(node, input, context) {
    check(node, input, context);
    context.out.helper("writeDouble", input);
  },
  int(node, input, context) {
    check(node, input, context);
    context.out.helper("writeInteger", input);
  },
  never: check,
  decimal(node, input, context) {
    const { out, program } = context;
    out.flow(`if (${program.helper("isShortDecimal")}(${input}, call)) {`);
    out.helper("writeRaw", input);
    out.flow("} else {");
    writePlainly(node, input, context);
    out.flow("}");
  },
  bigint(node, input, context) {
    const { out } = context;
    const mark = node.name === "bigint" ? '"' : "";
    out.check(giveUpIf(`!(${isBigintOf(node, input)})`, context));
    out.text(mark);
    out.helper("writeBigint", input, "call");
    out.text(mark);
  },
  json: writeJson,
  unknown: writeJson,
};
