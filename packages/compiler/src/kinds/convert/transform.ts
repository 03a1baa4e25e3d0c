import { FIRST_INSTANT, LAST_INSTANT, type ConvertNode } from "@twoway/core/internal";
import { isDateKind } from "../../plans/scalars.js";
import type { Code } from "../../program/print.js";
import {
  bound,
  giveUpIf,
  plainCall,
  refuseIf,
  type Outcome,
  type Site,
} from "../../transform/site.js";

function converting(node: ConvertNode, step: string, input: string, site: Site): string {
  const { program } = site;
  return plainCall(
    program.reference(node, "conversion", step),
    input,
    site,
    program.reference(node),
  );
}

/** Checks a typed value, and gives what the base is to encode. */
export function toBase(node: ConvertNode, input: string, site: Site): Outcome {
  const { is, Class } = node.conversion;
  if (Class) {
    const reference = site.program.reference(node, "conversion", "Class");
    return { code: refuseIf(`!(${input} instanceof ${reference})`, site), value: input };
  }
  const { code, value } = bound(converting(node, "toBase", input, site), site);
  return { code: [is && giveUpIf(`!${converting(node, "is", input, site)}`, site), code], value };
}

/** An ordinary date is checked in line, where the engine knows its shape. */
function checkDate(input: string, site: Site): Code {
  const { program } = site;
  const getTime = program.constant("getTime", "Date.prototype.getTime");
  const time = program.name("time");
  const isUsual = [
    `${input}?.getTime === ${getTime}`,
    `(${time} = ${input}.getTime()) >= ${FIRST_INSTANT}`,
    `${time} <= ${LAST_INSTANT}`,
  ].join(" && ");
  return [
    `let ${time};`,
    refuseIf(`!(${isUsual}) && !${program.helper("isWritableDate")}(${input})`, site),
  ];
}

export function transformConvert(node: ConvertNode, input: string, site: Site): Outcome {
  if (site.mode === "decode") {
    const base = site.transform(node.base, input, site);
    const { code, value } = bound(converting(node, "toTyped", base.value, site), site);
    return { code: [base.code, code], value };
  }
  const validating = site.mode === "validate";
  if (validating && isDateKind(node)) return { code: checkDate(input, site), value: input };
  const converted = toBase(node, input, site);
  // A callback gives an `Input` of the base, which may leave defaults out.
  const mode = node.conversion.name === "custom" ? "encode" : site.mode;
  const base = site.transform(node.base, converted.value, { ...site, mode });
  return { code: [converted.code, base.code], value: validating ? input : base.value };
}
