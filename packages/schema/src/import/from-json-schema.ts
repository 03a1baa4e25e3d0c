import {
  checkOptions,
  asCodec,
  jsonNode,
  withRules,
  type Codec,
  type Fields,
  type Json,
  type Node,
  type RuleDefinition,
} from "@twoway/core/internal";
import { fragmentOf } from "./write-fragment.js";
import { ruleFor } from "./check/step.js";
import { loadSchemas, type LoadOptions } from "./load/load.js";
import { OPEN_API } from "./openapi/apply.js";
import { Planner } from "./plan/planner.js";

/** Options for `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** The documents that references may lead to, by URI. Nothing is ever fetched. */
  readonly schemas?: Readonly<Record<string, object | boolean>> | undefined;
  /** Asserts `format`, which is otherwise only an annotation. */
  readonly formats?: boolean | undefined;
  /**
   * Reads an integer with `int64` or `uint64` if its `format` names one, or if its bounds are beyond
   * the safe range. It is then always a `bigint`, and is also read from a string of digits.
   */
  readonly int64?: boolean | undefined;
}

export interface Imported {
  /** A codec for each reference. They share the codecs of what they both refer to. */
  readonly nodes: readonly Node[];
  /**
   * The codecs for the same references in a request. One is another node only where a required
   * property is `readOnly` or `writeOnly`, and then its name ends in `Input`.
   */
  readonly requestNodes: readonly Node[];
  /** For a codec with a `"schema"` step: a document of its own that says all that the codec does. */
  readonly wholeSchemaOf: (node: Node) => Fields | undefined;
}

/** Makes codecs of the schemas that some references into a document lead to. */
export function importSchemas(
  document: unknown,
  references: readonly string[],
  options: LoadOptions,
): Imported {
  const { roots, requestRoots, all } = loadSchemas(
    document,
    references,
    options,
    options.components && OPEN_API,
  );
  const planner = new Planner(all, options.prefersTypes);
  const differing = requestRoots.filter((root, index) => root !== roots[index]);
  const wanted = [...roots, ...differing];
  // Only the evaluator can tell whether a value reaches a reference that leads nowhere.
  const nodes = all.some((schema) => schema.unresolved)
    ? wanted.map((root) => withRules(jsonNode, [ruleFor(root)]))
    : planner.plan(wanted);
  const requests = new Map(differing.map((root, index) => [root, nodes[roots.length + index]!]));
  return {
    nodes: nodes.slice(0, roots.length),
    requestNodes: requestRoots.map((root, index) => requests.get(root) ?? nodes[index]!),
    wholeSchemaOf(node) {
      const whole = planner.wholes.get(node);
      return whole && fragmentOf(whole);
    },
  };
}

/** The rule behind a `"schema"` step, from its `params.schema`. */
export function schemaRule(fragment: unknown): RuleDefinition {
  return ruleFor(loadSchemas(fragment, ["#"], { formats: true }).roots[0]!);
}

/**
 * A codec that accepts just what a JSON Schema (draft 4, 6, 7, 2019-09 or 2020-12) does. It fills no defaults
 * and drops no keys. A malformed keyword, one that it cannot honour, and a reference that is not in
 * `schemas` each throw a `TypeError`. `T` names the result's type, and is not checked.
 *
 * @example
 * const Count = fromJsonSchema<number>({ type: "integer", minimum: 1 });
 * t.parseOrThrow(Count, "3"); // => 3
 * t.parseOrThrow(Count, "0"); // throws: expected at least 1
 */
export function fromJsonSchema<T = Json>(
  schema: object | boolean,
  options: FromJsonSchemaOptions = {},
): Codec<NoInfer<T>, NoInfer<T>> {
  checkOptions(options, ["schemas", "formats", "int64"]);
  const { schemas, formats, int64 } = options;
  const { roots, all } = loadSchemas(schema, ["#"], { schemas, formats, int64 });
  return asCodec(new Planner(all).plan(roots)[0]!);
}
