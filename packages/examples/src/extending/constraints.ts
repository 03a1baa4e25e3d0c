// The attributes with which a browser checks an input before it is sent.
import type { Inspection } from "twoway/schema";
import type { Attributes } from "./markup.js";

/** A browser may refuse no more than the codec does, so a rule that it reads otherwise is left out. */
export function constraintsOf({ kind, rules }: Inspection): Attributes {
  const attributes: Attributes = {};
  for (const { name, builtIn, params, jsonSchema } of rules) {
    const pattern = jsonSchema?.["pattern"];
    // A browser matches the whole value, and JSON Schema any part of it.
    if (typeof pattern === "string") attributes["pattern"] = `.*(?:${pattern}).*`;
    if (!builtIn) continue;
    // The rules after these see another value than was typed.
    if (/^(trim|lowercase|normalize)$/.test(name)) break;
    if (name === "email") attributes["inputmode"] = "email";
    if (name === "minLength" && kind === "string")
      attributes["minlength"] = String(params["bound"]);
    if (/^(min|max)$/.test(name) && /^(int|number)$/.test(kind))
      attributes[name] = String(params["bound"]);
  }
  return attributes;
}
