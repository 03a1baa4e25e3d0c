// What each part of a template may spell.
import { quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Node } from "../../model/node.js";
import type { Step } from "../../model/step.js";
import { definitionOf } from "../../rules/define-rule.js";

/** One way to spell a part. */
export interface Piece {
  /** A regular expression for it. It says all there is to say, unless there are `checks`. */
  readonly source: string;
  /** How it reads in a message. */
  readonly shown: string;
  /** The most UTF-16 units that it has. */
  readonly longest: number;
  /** Set where any text will do that has this many code points. */
  readonly least?: number;
  readonly fits: (text: string) => boolean;
  /** The rules that `source` does not express, by name and parameters. */
  readonly checks: readonly string[];
}

export function fixedPiece(text: string): Piece {
  const source = text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
  return { source, shown: text, longest: text.length, fits: (given) => given === text, checks: [] };
}

function checkOf(step: Step): string {
  const { name, params } = definitionOf(step) ?? step;
  return (
    name +
    JSON.stringify(params, (_, item: unknown) => (typeof item === "bigint" ? String(item) : item))
  );
}

const passes = (steps: readonly Step[], value: unknown): boolean =>
  steps.every((step) => step.test!(value as never));

function numberPiece(
  kind: string,
  source: string,
  longest: number,
  read: (text: string) => unknown,
  steps: readonly Step[],
): Piece {
  const whole = new RegExp(`^${source}$`);
  const fits = (text: string): boolean => whole.test(text) && passes(steps, read(text));
  return { source, shown: `\${${kind}}`, longest, fits, checks: steps.map(checkOf) };
}

function stringPiece(steps: readonly Step[]): Piece {
  const boundsOf = (name: string): number[] =>
    steps.flatMap((step) => (step.name === name ? (step.params["bound"] as number) : []));
  const [least, most] = [Math.max(0, ...boundsOf("minLength")), Math.min(...boundsOf("maxLength"))];
  const others = steps.filter(({ name }) => name !== "minLength" && name !== "maxLength");
  const isUuid = others.some(({ name }) => name === "uuid");
  const isOpen = most === Infinity;
  return {
    source: isUuid
      ? "[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}"
      : `[\\s\\S]{${least},${isOpen ? "" : Math.max(least, most)}}`,
    shown: `\${${definitionOf(others[0])?.name ?? others[0]?.name ?? "string"}}`,
    longest: isUuid ? 36 : most * 2,
    ...(isOpen && !others.length && { least }),
    fits: (text) => passes(steps, text),
    checks: others.length || least > most ? steps.map(checkOf) : [],
  };
}

/** The ways to spell a value of a codec, as it is on the wire. `steps` are the rules around it. */
export function piecesOf(node: Node, where: string, steps: readonly Step[] = []): Piece[] {
  const inside = (inner: Node): Piece[] => piecesOf(inner, where, steps);
  switch (node.kind) {
    case "string":
      return [stringPiece(steps)];
    case "int":
      return [numberPiece("int", "-?\\d{1,16}", 17, Number, steps)];
    case "number":
      return [
        numberPiece(
          "number",
          "-?\\d{1,21}(?:\\.\\d{1,24})?(?:[Ee][+-]?\\d{1,3})?",
          52,
          Number,
          steps,
        ),
      ];
    case "bigint": {
      const { name, min, max } = node;
      const sign = min === 0n ? "" : "-?";
      const piece = numberPiece(
        name,
        `${sign}(?:0|[1-9]\\d{0,${max ? 19 : 99}})`,
        max ? 21 : 101,
        BigInt,
        steps,
      );
      if (max === undefined) return [piece];
      const fits = (text: string): boolean =>
        piece.fits(text) && BigInt(text) >= min! && BigInt(text) <= max;
      return [{ ...piece, fits, checks: [name, ...piece.checks] }];
    }
    case "boolean":
      return [true, false]
        .filter((value) => passes(steps, value))
        .map((value) => fixedPiece(String(value)));
    case "enum":
      if (node.ignoreCase || node.fallback !== undefined) break;
      return node.entries
        .filter(({ typed }) => passes(steps, typed))
        .map(({ wire }) => fixedPiece(String(wire)));
    case "nullable":
      return [...inside(node.inner), fixedPiece("null")];
    case "union":
      return node.members.flatMap(inside);
    case "annotated":
      return inside(node.inner);
    case "field":
      if (Object.keys(node.marks).join() !== "optional") break;
      return [...inside(node.inner), ...(node.marks.optional ? [fixedPiece("")] : [])];
    case "rules": {
      const impure = node.steps.find((step) => !step.test || step.name === "refine");
      if (!impure) return piecesOf(node.inner, where, [...node.steps, ...steps]);
      throw new DefinitionError(
        `${where} has the rule ${quote(impure.name)}. Add it to the whole template`,
      );
    }
  }
  throw new DefinitionError(
    `${where} must be a string, number or boolean codec, an exact enum, or a union of those, not one of kind ${node.kind}`,
  );
}
