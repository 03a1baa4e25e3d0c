import { annotatedNode, asCodec, childOf, mapChildren, remembered } from "@twoway/core/internal";
import { refine, refineAsync, unionNode, warningRule, withRules } from "@twoway/core/internal";
import type {
  AnyCodec,
  Codec,
  Infer,
  Input,
  Json,
  Node,
  RuleDefinition,
  Step,
} from "@twoway/core/internal";
import { standardWithSchemas, type WithJsonSchema } from "../export/with-json-schema.js";
import { rootOf } from "./envelope.js";
import { STRICT_OUTPUT } from "./mark.js";
import { strictObject } from "./strict-object.js";

/** The object is now behind a conversion, so a rule sees it whole or not at all. */
function wholeRule({ name, params, rule, warnsOf }: Step): RuleDefinition {
  if (warnsOf) return warningRule(wholeRule(warnsOf));
  if ((name !== "refine" && name !== "refineAsync") || !params["fields"]) return rule;
  const { check, fields: _, ...options } = params;
  const make = (name === "refine" ? refine : refineAsync) as (...args: unknown[]) => unknown;
  return make(check, options) as RuleDefinition;
}

/**
 * The codec that language models' strict modes need. Every key is required and no other is allowed.
 * An optional field is nullable on the wire, and `null` decodes to absent, or to the field's default.
 * A union of objects at the root is `{ "value": … }` on the wire.
 * It has Standard JSON Schema, and its schema holds only the keywords that those modes take.
 *
 * @example
 * const Answer = forStrictOutput(t.object({ note: t.optional(t.string) }));
 * toJsonSchema(Answer).required; // => ["note"]
 * t.parseOrThrow(Answer, '{"note":null}'); // => {}
 */
export function forStrictOutput<C extends AnyCodec>(
  codec: C,
): WithJsonSchema<Codec<Infer<C>, Json, Input<C>>> {
  const original = childOf(codec, "forStrictOutput");
  const strict: (node: Node) => Node = remembered((node) => {
    if (node.kind === "object") return strictObject(node, strict);
    if (node.kind === "rules") return withRules(strict(node.inner), node.steps.map(wholeRule));
    // The model's schema has only the listed tags.
    if (node.kind === "union") return unionNode(node.members.map(strict), undefined, node.ordered);
    // No schema reaches inside a string, so nothing there is constrained.
    return node.kind === "quoted" ? node : mapChildren(node, strict);
  });
  const { codec: inner, described } = rootOf(strict(original));
  const annotation = {
    [STRICT_OUTPUT]: described ?? true,
    "~standard": standardWithSchemas(inner, () => marked, original),
  };
  const marked: Node = annotatedNode(inner, annotation);
  // The type of `with` says that its result has Standard JSON Schema too.
  const withMore = (...rules: never[]): unknown =>
    forStrictOutput(asCodec<Codec>(original).with(...rules));
  return asCodec(Object.freeze({ ...marked, with: withMore }));
}
