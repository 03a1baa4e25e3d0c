// Turns loaded schemas into codecs: ordinary ones where possible, with a `schema` rule for the
// rest.
import {
  annotatedNode,
  ARRAY,
  BOOLEAN,
  boolean,
  jsonNode,
  lazyNode,
  nodeOf,
  NULL,
  NUMBER,
  OBJECT,
  string,
  STRING,
  withRules,
  type Description,
  type Node,
  type Scalar,
  type UnionNode,
} from "@twoway/core/internal";
import { formatTest } from "../check/formats.js";
import { fits } from "../check/evaluate.js";
import { rulesOf } from "../check/rules.js";
import { ruleFor } from "../check/step.js";
import { EVERY_TYPE, FRACTION, keywordsOf, only, type Schema } from "../schema.js";
import { planArray, planObject, withAnyRules, type PlanContext } from "./containers.js";
import { areDisjoint } from "./disjoint.js";
import { integerNode, wideNumber } from "./numbers.js";
import { stringsFirst } from "./order.js";
import {
  alternativesOf,
  isOpaque,
  listedValues,
  merge,
  partsOf,
  typesOf,
  type Parts,
} from "./parts.js";
import { listNode, oneOfNodes, acceptsAllMembers } from "./unions.js";

/** Sibling choices multiply. Past this many union members, they are left to the `schema` rule. */
const MAX_COMBINED = 64;
/**
 * Merged recursive schemas can multiply too. Past this many codecs per schema, the rest is left to
 * the `schema` rule.
 */
const MAX_GROWTH = 20;
/** A longer chain of references goes on behind a `lazy`, so that it needs no deeper stack. */
const MAX_DEPTH = 100;

const allOf = (parts: Parts): Schema => (parts.length === 1 ? parts[0]! : { allOf: parts });

/** An enum holds scalars, and would take a long integer for the double that it rounds to. */
const isListable = (value: unknown): value is Scalar =>
  typeof value === "number"
    ? Math.abs(value) <= Number.MAX_SAFE_INTEGER
    : value === null || typeof value === "string" || typeof value === "boolean";

/** Without a `type`, `properties` says nothing of a string. Its author meant an object all the same. */
function impliedTypesOf(parts: Parts): number {
  const types = typesOf(parts);
  if (types !== EVERY_TYPE) return types;
  if (parts.some((part) => part.properties ?? part.additionalProperties)) return OBJECT;
  // Converters from Swagger turn a list of alternatives into `items: { anyOf }`, which means no array.
  const isList = ({ items }: Schema): boolean => !!items && keywordsOf(items).join() !== "anyOf";
  return parts.some(isList) ? ARRAY : types;
}

/** Annotations as `describe` takes them: its examples must fit. */
function descriptionOf(schema: Schema): Description {
  const { examples: given = [], ...rest } = schema.annotations ?? {};
  const examples = given.filter((example) => fits(schema, example));
  const title = rest.meta?.["title"] as string | undefined;
  return Object.freeze({
    ...(title && { description: title }),
    ...rest,
    ...(examples.length > 0 && { examples }),
  });
}

export class Planner {
  /** For each codec with a `schema` rule, the whole schema that it stands for. */
  readonly wholes = new Map<Node, Schema>();
  private readonly numbers = new Map<Schema, number>();
  /** The named schemas, by the key of their parts. */
  private readonly owners = new Map<string, Schema>();
  /** The keys of the choices that proved to be no ordinary union. */
  private readonly unsound = new Set<string>();
  private readonly most: number;
  private readonly hasInt64: boolean;
  private nodes = new Map<string, Node>();
  private unions = new Map<string, UnionNode>();
  private waiting: (() => void)[] = [];
  private depth = 0;

  constructor(
    all: readonly Schema[],
    private readonly prefersTypes = false,
  ) {
    this.most = 1000 + all.length * MAX_GROWTH;
    this.hasInt64 = all.some((schema) => schema.width);
    for (const schema of all) {
      if (schema.annotations?.name === undefined) continue;
      // A base that stands for the union of its subtypes has that union as its only part.
      const [part, other] = keywordsOf(schema).join() === "allOf" ? schema.allOf! : [];
      const isAlias = part && !other && !(part.anyOf && part.pointer === undefined);
      const key = this.keyOf(merge([schema]));
      if (key && !isAlias && !this.owners.has(key)) this.owners.set(key, schema);
    }
  }

  /**
   * A union's tags are known only once everything is built. If one proves unsound, planning starts
   * again without it.
   */
  plan(roots: readonly Schema[]): Node[] {
    for (;;) {
      const nodes = roots.map((root) => this.codecFor([root]));
      for (const finish of this.waiting) finish();
      const wrong = [...this.unions].filter(([, union]) => !acceptsAllMembers(union));
      if (!wrong.length) return nodes;
      for (const [key] of wrong) this.unsound.add(key);
      this.nodes = new Map();
      this.unions = new Map();
      this.waiting = [];
    }
  }

  private keyOf(parts: Parts): string {
    const { numbers } = this;
    const numberOf = (part: Schema): number =>
      numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;
    return parts
      .map(numberOf)
      .sort((a, b) => a - b)
      .join();
  }

  private codecFor(schemas: readonly Schema[], more: Parts = []): Node {
    const parts = merge(schemas, more);
    const key = this.keyOf(parts);
    const node = this.nodes.get(key) ?? this.start(parts, key);
    // A name applies only to its own schema, not to one merged with others.
    const described = schemas.filter(
      (schema) =>
        schema.annotations &&
        schema !== this.owners.get(key) &&
        (schema.annotations.name === undefined || this.keyOf(merge([schema])) === key),
    );
    const last = described.at(-1);
    if (!last) return node;
    const { examples, ...description } = descriptionOf(last);
    const alone = examples && partsOf(last).length >= parts.length;
    return annotatedNode(node, { description: { ...description, ...(alone && { examples }) } });
  }

  private start(parts: Parts, key: string): Node {
    const { nodes } = this;
    const pending = lazyNode(() => nodes.get(key)!);
    nodes.set(key, pending);
    const finish = (): Node => {
      this.depth++;
      const bare = this.build(parts, key);
      this.depth--;
      const owner = this.owners.get(key);
      const node = owner ? annotatedNode(bare, { description: descriptionOf(owner) }) : bare;
      nodes.set(key, node);
      return node;
    };
    if (this.depth < MAX_DEPTH) return finish();
    this.waiting.push(finish);
    return pending;
  }

  private build(parts: Parts, key: string): Node {
    const types = this.prefersTypes ? impliedTypesOf(parts) : typesOf(parts);
    const values = types ? listedValues(parts) : [];
    if (values?.every(isListable)) {
      const others = values.filter((value) => value !== null);
      const lists = [others, others.length < values.length ? [null] : []];
      return oneOfNodes(lists.filter((list) => list.length).map(listNode));
    }
    if (this.nodes.size > this.most) return this.checked(jsonNode, parts, parts);
    const union =
      !values && (this.prefersTypes || !this.unsound.has(key)) && this.byChoice(parts, key);
    if (union) return union;

    const left = parts.flatMap((part) =>
      isOpaque(part) ? part : part.enum ? only(part, ["enum"]) : [],
    );
    const plain = parts.filter((part) => !isOpaque(part));
    const context = {
      codecFor: this.codecFor.bind(this),
      deferToRule: (schema: Schema) => void left.push(schema),
    };
    const constrains = plain.some((part) =>
      keywordsOf(part).some((keyword) => !/^(type|enum|width)$/.test(keyword)),
    );
    const base = constrains || types !== EVERY_TYPE ? byType(plain, types, context) : jsonNode;
    return this.checked(base, left, parts);
  }

  /** A union with a member for each alternative, into which the other parts are merged. */
  private byChoice(parts: Parts, key: string): Node | undefined {
    const choices = parts.filter(alternativesOf);
    const [choice] = choices;
    const combined = choices.reduce((count, part) => count * alternativesOf(part)!.length, 1);
    if (!choice || (choices.length > 1 && combined > MAX_COMBINED)) return undefined;
    const rest = parts.filter((part) => part !== choice);
    const alternatives = alternativesOf(choice)!;
    const possible = alternatives.filter((one) => typesOf(merge([one], rest)));
    const ordered = this.hasInt64 ? stringsFirst(possible, rest) : possible;
    const node = oneOfNodes(
      ordered.map((one) => this.codecFor([one], rest)),
      this.unsound.has(key),
    );
    const union = node.kind === "nullable" ? node.inner : node;
    if (union.kind === "union" && !union.ordered) this.unions.set(key, union);
    const overlaps = choice.oneOf && !areDisjoint(possible.map((one) => merge([one], rest)));
    return this.checked(node, overlaps ? [choice] : [], parts);
  }

  private checked(base: Node, left: Parts, parts: Parts): Node {
    if (!left.length) return base;
    const node = withRules(base, [ruleFor(allOf(left))]);
    this.wholes.set(node, allOf(parts));
    return node;
  }
}

/** A codec for each JSON type that is allowed. */
function byType(parts: Parts, types: number, context: PlanContext): Node {
  const scalar = (node: Node, type: number): Node =>
    withAnyRules(
      node,
      parts.flatMap((part) => rulesOf(part, type)),
    );
  const members: Node[] = [];
  if (types & OBJECT) members.push(planObject(parts, context));
  if (types & ARRAY) members.push(planArray(parts, context));
  if (types & STRING) {
    members.push(scalar(nodeOf(string, "string"), STRING));
    for (const { format = "" } of parts) if (formatTest(format)) context.deferToRule({ format });
  }
  if (types & NUMBER)
    members.push(types & FRACTION ? scalar(wideNumber, NUMBER) : integerNode(parts));
  if (types & BOOLEAN) members.push(nodeOf(boolean, "boolean"));
  if (types & NULL) members.push(listNode([null]));
  return oneOfNodes(members);
}
