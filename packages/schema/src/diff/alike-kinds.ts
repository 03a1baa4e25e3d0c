// Whether two codecs of one kind are alike.
import type {
  ArrayNode,
  ConvertNode,
  EnumNode,
  LeafNode,
  Node,
  RecordNode,
  RulesNode,
  Step,
  TaggedNode,
} from "@twoway/core/internal";
import { conversionCode, sameCallback, sameCode, stepCallbacks } from "../callbacks/callbacks.js";
import { STORED } from "../callbacks/constants.js";
import { objectsAlike } from "./alike-objects.js";
import type { Likeness, AlikeQuery } from "./likeness.js";
import { sameDefault, sameConstant, sameStep } from "./same-parts.js";
import { ruleFacts } from "../facts.js";

export const changesValue = (step: Step): boolean => !!ruleFacts(step.name).tidies;

/** Code is only certain to keep two values distinct if both versions pass it the same values. */
const atLeastTyped = (likeness: Likeness): Likeness =>
  likeness === "distinct" ? "typed" : likeness;

function listsAlike(
  a: readonly Node[],
  b: readonly Node[],
  { inner }: AlikeQuery,
  likeness?: Likeness,
): boolean {
  return a.length === b.length && a.every((one, index) => inner(one, b[index], likeness));
}

function enumsAlike(a: EnumNode, b: EnumNode, { likeness }: AlikeQuery): boolean {
  const idOf = ({ typed, wire }: EnumNode["entries"][number]): string =>
    JSON.stringify([typed, wire]);
  const others = new Set(b.entries.map(idOf));
  if (!a.entries.every((one) => others.has(idOf(one)))) return false;
  if (likeness !== "same") return true;
  const settings = a.ignoreCase === b.ignoreCase && a.fallback === b.fallback;
  return settings && a.literal === b.literal && a.entries.length === b.entries.length;
}

function taggedAlike(a: TaggedNode, b: TaggedNode, { likeness, inner }: AlikeQuery): boolean {
  const exactly = likeness === "same" || !!a.otherwise;
  if (a.versions?.written !== b.versions?.written) return false;
  if (a.key !== b.key || (exactly && a.members.size !== b.members.size)) return false;
  if (likeness === "same" && !sameCallback(a.tagOf, b.tagOf)) return false;
  const how = atLeastTyped(likeness);
  const members = [...a.members].every(([tag, member]) => inner(member, b.members.get(tag), how));
  return members && (!exactly || inner(a.otherwise, b.otherwise, how));
}

function conversionsAlike(a: ConvertNode, b: ConvertNode, query: AlikeQuery): boolean {
  const { likeness, inner, innerForCallback } = query;
  const [own, other] = [a.conversion, b.conversion];
  const code = conversionCode(a);
  if (own.name !== other.name || !sameCode(code, conversionCode(b))) return false;
  // A callback may tell two classes apart. A snapshot knows a class by its name alone.
  const sameByName =
    own.expected.text === other.expected.text && (STORED in own || STORED in other);
  if (likeness === "typed" && own.Class !== other.Class && !sameByName) return false;
  // The second codec of a pipe may refuse, so it must be the same, and be handed the same.
  if (own.next)
    return inner(own.next, other.next, "same") && inner(a.base, b.base, atLeastTyped(likeness));
  return code.callbacks.length
    ? innerForCallback(a.base, b.base, atLeastTyped(likeness))
    : inner(a.base, b.base);
}

function rulesAlike(
  a: RulesNode,
  b: RulesNode,
  { likeness, inner, innerForCallback }: AlikeQuery,
): boolean {
  const stepsOf = ({ steps }: RulesNode): readonly Step[] =>
    likeness === "same" ? steps : steps.filter(changesValue);
  const [own, others] = [stepsOf(a), stepsOf(b)];
  if (own.length !== others.length) return false;
  if (!own.every((step, index) => sameStep(step, a.inner, others[index]!, b.inner))) return false;
  const compare = own.some((step) => stepCallbacks(step).length) ? innerForCallback : inner;
  return compare(a.inner, b.inner, atLeastTyped(likeness));
}

/** Which items `skipInvalid` leaves out depends on exactly what their codecs refuse. */
function itemsAlike<N extends ArrayNode | RecordNode>(a: N, b: N, query: AlikeQuery): boolean {
  if (query.likeness === "same" && !a.skipping !== !b.skipping) return false;
  return listsAlike(a.children(), b.children(), query, b.skipping && "same");
}

const isWide = (node: Node): boolean => "wide" in node && !!node.wide;

/** With `only`, an object's other fields do not count. */
export function kindsAlike(a: Node, b: Node, query: AlikeQuery, only?: readonly string[]): boolean {
  const { likeness, inner } = query;
  switch (a.kind) {
    case "object":
      return b.kind === a.kind && objectsAlike(a, b, query, only);
    case "bigint":
      return b.kind === a.kind && a.name === b.name;
    case "enum":
      return b.kind === a.kind && enumsAlike(a, b, query);
    case "array":
      return b.kind === a.kind && itemsAlike(a, b, query);
    case "tuple":
      return b.kind === a.kind && listsAlike(a.items, b.items, query) && inner(a.rest, b.rest);
    case "record":
      if (b.kind !== a.kind || (a.typed !== b.typed && likeness !== "distinct")) return false;
      return itemsAlike(a, b, query);
    case "nullable":
      return b.kind === a.kind && inner(a.inner, b.inner);
    case "quoted":
      return b.kind === a.kind && a.content === b.content && inner(a.inner, b.inner);
    case "field":
      if (b.kind !== a.kind) return false;
      return (
        sameDefault(a.marks.default, a.inner, b.marks.default, b.inner) && inner(a.inner, b.inner)
      );
    // Whether a fallback is used, and which union member wins, depends on exactly what each
    // refuses.
    case "fallback":
      if (b.kind !== a.kind) return false;
      return inner(a.inner, b.inner, "same") && sameConstant(a.value, a.inner, b.value, b.inner);
    case "union":
      if (b.kind !== a.kind || a.ordered !== b.ordered) return false;
      return a.unknownTag === b.unknownTag && listsAlike(a.members, b.members, query, "same");
    case "tagged":
      return b.kind === a.kind && taggedAlike(a, b, query);
    case "convert":
      return b.kind === a.kind && conversionsAlike(a, b, query);
    case "rules":
      return b.kind === a.kind && rulesAlike(a, b, query);
    // `alike` has looked through these.
    case "lazy":
    case "annotated":
    case "secret":
      return false;
    default:
      return b.kind === a.kind && isWide(a satisfies LeafNode) === isWide(b);
  }
}
