// Changes codecs that accept just what a schema does into those that suit a caller of the API: with
// dates, with room for what the API adds later, and with nothing that only `fromJsonSchema` can check.
import * as t from "@twoway/core/internal";
import type { Node, ObjectNode, RulesNode } from "@twoway/core/internal";
import { hasSchemaStep, isNamed } from "../generate/outline.js";
import { unionConstraintsOf } from "../generate/unions.js";
import { Growth } from "./growth.js";
import { DATE } from "./stand-ins.js";

/** A loaded schema is finite, however large, so the walk continues past its usual limit. */
export const reachedFrom = (roots: readonly Node[]): Set<Node> =>
  t.walk(roots, t.childrenOf, t.childrenOf);

export const formatOf = (node: Node): unknown =>
  node.kind === "annotated" ? node.description?.meta?.["format"] : undefined;

/** Replaces the strings that a codec reads, with their rules, short of any named schema. */
export function replacingStrings(replacement: Node): (node: Node) => Node {
  const replace: (node: Node) => Node = t.remembered((node) => {
    if (t.unwrap(node, ({ kind }) => kind === "rules").kind === "string") return replacement;
    const passes = /^(nullable|union|annotated)$/.test(node.kind) && !isNamed(node);
    return passes ? t.mapChildren(node, replace) : node;
  });
  return replace;
}

/** The keywords that a codec's schema step checks. A `oneOf` that is a union too is left out. */
export function keywordsInStep({ steps, inner }: RulesNode): string[] {
  const keywordsIn = (schema: unknown): string[] =>
    Object.entries(t.isObject(schema) ? schema : {}).flatMap(([keyword, held]) =>
      keyword === "allOf" ? (held as unknown[]).flatMap(keywordsIn) : keyword,
    );
  const keywords = steps.flatMap(({ name, params }) =>
    name === "schema" ? keywordsIn(params["schema"]) : [],
  );
  const isUnion = t.unwrap(inner, ({ kind }) => kind === "nullable").kind === "union";
  return [...new Set(keywords)].filter(
    (keyword) =>
      !/^(\$defs|properties|then|else)$/.test(keyword) && !(isUnion && keyword === "oneOf"),
  );
}

/** `inner` with those of a codec's rules that are ordinary ones. */
export function withoutSchemaStep({ steps }: RulesNode, inner: Node): Node {
  const rules = steps.filter(({ name }) => name !== "schema").map(({ rule }) => rule);
  return rules.length ? t.withRules(inner, rules) : inner;
}

export class Adapter {
  /** The objects whose types allow any key, because their schemas describe the undeclared ones. */
  readonly indexed: Set<Node> = new Set();
  private readonly inReplies: Set<Node>;
  private readonly growth: Growth;
  /** The members of unions that no tag decides. */
  private readonly tried: ReadonlySet<Node>;
  private readonly withDates = replacingStrings(DATE);

  constructor(
    replies: readonly Node[],
    private readonly readsDates: boolean,
  ) {
    this.inReplies = reachedFrom(replies);
    this.growth = new Growth(this.inReplies);
    this.tried = unionConstraintsOf(replies).untagged;
  }

  /** The adapted codec. Equal codecs stay equal, so a schema is still printed once. */
  readonly adapt: (node: Node) => Node = t.remembered((node) => {
    if (node.kind === "rules" && hasSchemaStep(node)) return this.adaptChecked(node);
    if (node.kind === "object") return this.adaptObject(node);
    if (node.kind === "annotated" && this.isDate(node))
      return t.annotatedNode(this.withDates(this.adapt(node.inner)), {
        description: node.description!,
      });
    if (node.kind === "record")
      return t.recordNode(node.key, this.adaptPart(node, node.value), node.typed);
    const isList = node.kind === "array" || node.kind === "tuple";
    return t.mapChildren(node, isList ? (item) => this.adaptPart(node, item) : this.adapt);
  });

  /**
   * The codec for a whole value in a reply. `orUnknown` goes where an enum or a union is used, and
   * not into its definition, which may also serve a request or be a member of a larger union.
   */
  readonly adaptReply: (node: Node) => Node = t.remembered((node) => {
    const isWrapper = /^(field|nullable|annotated)$/.test(node.kind) && !isNamed(node);
    if (isWrapper && !this.isDate(node)) return t.mapChildren(node, this.adaptReply);
    return this.growth.opened(node, this.adapt(node));
  });

  private isDate(node: Node): boolean {
    return this.readsDates && formatOf(node) === "date-time";
  }

  private adaptPart(container: Node, part: Node): Node {
    return this.inReplies.has(container) ? this.adaptReply(part) : this.adapt(part);
  }

  private adaptChecked(node: RulesNode): Node {
    const unchecked = keywordsInStep(node);
    const inner = this.adapt(node.inner);
    if (unchecked.some((keyword) => /^(pattern|additional)Properties$/.test(keyword)))
      this.indexed.add(inner);
    const codec = withoutSchemaStep(node, inner);
    return unchecked.length
      ? t.annotatedNode(codec, { description: { meta: { unchecked } } })
      : codec;
  }

  private adaptObject(node: ObjectNode): Node {
    const fields = node.layout().fields.map(({ name, codec, optional }): [string, Node] => {
      const isTag = this.growth.isTag(node, name, codec);
      const adapted = isTag ? this.adapt(codec) : this.adaptPart(node, codec);
      return [name, optional ? t.fieldNode(adapted, { optional }) : adapted];
    });
    const { rest, unknownKeys } = node.settings;
    // An API adds fields even to a closed reply. Only a union with no tag needs them refused.
    const keeps = this.inReplies.has(node) && !this.tried.has(node);
    return t.objectNode(new Map(fields), {
      ...node.settings,
      unknownKeys: keeps ? "keep" : unknownKeys,
      rest: rest && this.adaptPart(node, rest),
    });
  }
}
