import type { ConvertNode } from "@twoway/core/internal";
import { isDate } from "../../plans/scalars.js";
import type { WriteSite } from "../../write/site.js";
import { toBase } from "./transform.js";

export function writeConvert(node: ConvertNode, input: string, site: WriteSite): void {
  const { out } = site;
  if (isDate(node)) {
    out.text('"');
    out.helper("writeDate", input);
    out.text('"');
    return;
  }
  const { code, value } = toBase(node, input, site);
  out.check(code);
  site.write(node.base, value, site);
}
