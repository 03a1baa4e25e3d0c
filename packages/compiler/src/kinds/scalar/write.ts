import type { Node } from "@twoway/core/internal";
import type { Emitters, SimpleKind } from "../../program/job.js";
import { quote } from "../../program/quote.js";
import { givingUp, giveUpIf } from "../../transform/site.js";
import { writePlainly, type WriteSite } from "../../write/site.js";
import { isBigintOf } from "./transform.js";

function check(node: Node, input: string, site: WriteSite): void {
  site.out.check(site.transform(node, input, site).code);
}

function writeJson(node: Node, input: string, site: WriteSite): void {
  site.out.helper("writeJson", input, quote(node.kind), site.depth, "call");
}

export const scalarWriters: Emitters<[string, WriteSite], void, SimpleKind> = {
  file: undefined,
  string(node, input, site) {
    check(node, input, site);
    site.out.text('"');
    site.out.helper("writeCharacters", input);
    site.out.text('"');
  },
  boolean(_, input, site) {
    const { out } = site;
    out.flow(`if (${input} === true) {`);
    out.text("true");
    out.flow(`} else if (${input} === false) {`);
    out.text("false");
    out.flow(`} else ${givingUp(site)}`);
  },
  number(node, input, site) {
    check(node, input, site);
    site.out.helper("writeDouble", input);
  },
  int(node, input, site) {
    check(node, input, site);
    site.out.helper("writeInteger", input);
  },
  never: check,
  decimal(node, input, site) {
    const { out, program } = site;
    out.flow(`if (${program.helper("isShortDecimal")}(${input}, call)) {`);
    out.helper("writeRaw", input);
    out.flow("} else {");
    writePlainly(node, input, site);
    out.flow("}");
  },
  bigint(node, input, site) {
    const { out } = site;
    const mark = node.name === "bigint" ? '"' : "";
    out.check(giveUpIf(`!(${isBigintOf(node, input)})`, site));
    out.text(mark);
    out.helper("writeBigint", input, "call");
    out.text(mark);
  },
  json: writeJson,
  unknown: writeJson,
};
