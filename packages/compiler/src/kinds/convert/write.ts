import type { ConvertNode } from "@twoway/core/internal";
import { isDate } from "../../plans/scalars.js";
import type { WriteContext } from "../../write/context.js";
import { toBase } from "./transform.js";

export function writeConvert(node: ConvertNode, input: string, context: WriteContext): void {
  const { out } = context;
  if (isDate(node)) {
    out.text('"');
    out.helper("writeDate", input);
    out.text('"');
    return;
  }
  const { code, value } = toBase(node, input, context);
  out.check(code);
  context.write(node.base, value, context);
}
