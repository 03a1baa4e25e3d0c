// Examples and keywords that a user gave for a callback, which random values might never satisfy.
import { definitionOf, type Step } from "@twoway/core/internal";
import { jsonOfConstant } from "../callbacks/constants.js";
import { isExpression } from "../patterns/syntax.js";
import { admits } from "../shape/admits.js";
import { jsonText } from "../shape/contents.js";
import { formatOfKeyword } from "../shape/formats/formats.js";
import type { TypedLeaf } from "../shape/leaves.js";
import { ANYTHING, type Check, type StringShape } from "../shape/shape.js";

const known = /*#__PURE__*/ new WeakMap<TypedLeaf, readonly unknown[]>();

/** The bound of `min` or `max` is an example too, where only a `compare` callback knows the range. */
function examplesOf(step: Step | undefined): readonly unknown[] {
  if (step?.name === "min" || step?.name === "max") return [step.params["bound"]];
  return definitionOf(step)?.examples ?? [];
}

/** The examples of a leaf's rules that are values of the leaf, as wire values. */
export function ruleExamples(leaf: TypedLeaf): readonly unknown[] {
  if (!leaf.checks) return [];
  let examples = known.get(leaf);
  if (!examples) {
    const wires = leaf.checks.flatMap(({ step, subject }) =>
      examplesOf(step).map((example) => jsonOfConstant(subject, example)),
    );
    // Under `jsonString`, the leaf is what the string holds.
    const held = wires.map((wire) =>
      typeof wire === "string" ? jsonText(ANYTHING).read(wire) : undefined,
    );
    examples = [...wires, ...held].filter(
      (wire) => wire !== undefined && admits(leaf, wire) !== false,
    );
    known.set(leaf, examples);
  }
  return examples;
}

function keywordsOf({ step, subject }: Check): Readonly<Record<string, unknown>> | undefined {
  if (step) return definitionOf(step)?.jsonSchema;
  return subject.kind === "convert" ? subject.conversion.jsonSchema : undefined;
}

function hinted(leaf: StringShape): StringShape {
  const all = (leaf.checks ?? []).map(keywordsOf).filter((one) => !!one);
  if (!all.length) return leaf;
  const patterns = all.flatMap(({ pattern }) =>
    typeof pattern === "string" && isExpression(pattern) ? { source: pattern, flags: "u" } : [],
  );
  const formats = all.flatMap(({ format }) => {
    const use = formatOfKeyword(format);
    return use ? { ...use, test: () => true } : [];
  });
  return {
    ...leaf,
    patterns: [...leaf.patterns, ...patterns],
    formats: [...leaf.formats, ...formats],
  };
}

const knownHinted = /*#__PURE__*/ new WeakMap<StringShape, StringShape>();

/** The leaf with the `pattern` and `format` that its rules and conversions have in `jsonSchema`. */
export function withHints(leaf: StringShape): StringShape {
  if (!knownHinted.has(leaf)) knownHinted.set(leaf, hinted(leaf));
  return knownHinted.get(leaf)!;
}
