// Holds a list of "every kind" to the kinds, conversions and rules that there are.
import { FORMAT_EXAMPLES } from "./format-examples.js";
import { CONVERSION_BASES } from "../model/conversions.js";
import { nodeOf } from "../model/define.js";
import { ROLES } from "../model/kinds.js";
import { RULE_NAMES } from "../model/rule-names.js";
import { childrenOf, walk } from "../model/walk.js";

/** The names that none of the codecs uses, at any depth. */
export function missingNames(codecs: readonly unknown[]): {
  kinds: string[];
  conversions: string[];
  rules: string[];
} {
  const kinds = new Set(Object.keys(ROLES));
  const conversions = new Set(Object.keys(CONVERSION_BASES));
  const rules = new Set<string>([...Object.keys(FORMAT_EXAMPLES), ...RULE_NAMES]);
  for (const codec of codecs) {
    for (const node of walk([nodeOf(codec, "missingNames")], childrenOf)) {
      kinds.delete(node.kind);
      if (node.kind === "convert") conversions.delete(node.conversion.name);
      if (node.kind === "rules") for (const { name } of node.steps) rules.delete(name);
    }
  }
  return { kinds: [...kinds], conversions: [...conversions], rules: [...rules] };
}
