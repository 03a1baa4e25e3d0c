import type { ConvertNode } from "@twoway/core/internal";
import type { WriteSite } from "../../write/site.js";
import { toBase } from "./transform.js";

export function writeConvert(node: ConvertNode, input: string, site: WriteSite): void {
  const { out } = site;
  if (node.conversion.name === "date" && node.base.kind === "string") {
    out.text('"');
    out.helper("writeDate", input);
    out.text('"');
    return;
  }
  const { code, value } = toBase(node, input, site);
  out.check(code);
  site.write(node.base, value, site);
}
