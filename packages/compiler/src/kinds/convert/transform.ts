import { FIRST_INSTANT, LAST_INSTANT, type ConvertNode } from "@twoway/core/internal";
import { isDateKind } from "../../plans/scalars.js";
import type { Code } from "../../program/print.js";
import {
  bound,
  giveUpIf,
  plain,
  plainCall,
  refuseIf,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";

function converting(node: ConvertNode, step: string, input: string, context: ValueContext): string {
  const { program } = context;
  return plainCall(
    program.reference(node, "conversion", step),
    input,
    context,
    program.reference(node),
  );
}

/** Checks a typed value, and gives what the base is to encode. */
export function toBase(node: ConvertNode, input: string, context: ValueContext): Outcome {
  const { is, Class } = node.conversion;
  if (Class) {
    const reference = context.program.reference(node, "conversion", "Class");
    return { code: refuseIf(`!(${input} instanceof ${reference})`, context), value: input };
  }
  const { code, value } = bound(converting(node, "toBase", input, context), context);
  return {
    code: [is && giveUpIf(`!${converting(node, "is", input, context)}`, context), code],
    value,
  };
}

/** An ordinary date is checked in line, where the engine knows its hidden class. */
function checkDate(input: string, context: ValueContext): Code {
  const { program } = context;
  const getTime = program.constant("getTime", "Date.prototype.getTime");
  const time = program.name("time");
  const isUsual = [
    `${input}?.getTime === ${getTime}`,
    `(${time} = ${input}.getTime()) >= ${FIRST_INSTANT}`,
    `${time} <= ${LAST_INSTANT}`,
  ].join(" && ");
  return [
    `let ${time};`,
    refuseIf(`!(${isUsual}) && !${program.helper("isWritableDate")}(${input})`, context),
  ];
}

export function transformConvert(node: ConvertNode, input: string, context: ValueContext): Outcome {
  if (context.mode === "decode") {
    const base = context.transform(node.base, input, context);
    const { code, value } = bound(converting(node, "toTyped", base.value, context), context);
    return { code: [base.code, code], value };
  }
  if (node.oneWay) return plain(node, input, context);
  const validating = context.mode === "validate";
  if (validating && isDateKind(node)) return { code: checkDate(input, context), value: input };
  const converted = toBase(node, input, context);
  // A callback gives an `Input` of the base, which may leave defaults out.
  const mode = node.conversion.name === "custom" ? "encode" : context.mode;
  const base = context.transform(node.base, converted.value, { ...context, mode });
  return { code: [converted.code, base.code], value: validating ? input : base.value };
}
