// Why a codec takes the plain path for good values. The answers come from the same plans that the
// tables and the generator follow.
import {
  ARRAY,
  BOOLEAN,
  isSwitch,
  NULL,
  NUMBER,
  OBJECT,
  objectUnder,
  OTHER,
  STRING,
} from "@twoway/core/internal";
import type {
  Choice,
  JobName,
  Node,
  NodeAs,
  NodeOf,
  TaggedNode,
  Tier,
  UnionNode,
} from "@twoway/core/internal";
import { keepsOrder, writesAsDeclared } from "../plans/objects.js";
import { catchAllOf, membersTaking } from "../plans/listings.js";
import { candidatesOf } from "../plans/pick-member.js";
import { decisionOf, skipsTag, type Decision } from "../plans/read-union.js";
import { typedChecksOf } from "../plans/rules.js";
import { quotesBareScalar } from "../plans/scalars.js";
import { taggedCasesOf } from "../plans/tagged.js";

const OTHER_TYPES = [STRING, NUMBER, BOOLEAN, NULL, ARRAY, OTHER];

/** Tags that no member lists lead to the plain path too, but only for an issue or `unknownTag`. */
function leavesOpen(decision: Decision | undefined): boolean {
  if (decision?.by === "tag") return decision.cases.some(leavesOpen);
  return decision?.by === "plain" || (decision?.by === "list" && !decision.isComplete);
}

const readsByTrying = (node: UnionNode): boolean =>
  [OBJECT, ...OTHER_TYPES].some((type) => leavesOpen(decisionOf(node, type)));

function picksByTrying(node: UnionNode, direction: "decode" | "encode"): boolean {
  const leavesSeveral = (choice: Choice): boolean =>
    isSwitch(choice)
      ? [...choice.cases.values(), choice.absent, choice.unlisted].some(leavesSeveral)
      : membersTaking(choice, direction, OBJECT).length > 1;
  const isOpen = (type: number): boolean =>
    membersTaking(node.members, direction, type).length > 1 &&
    !candidatesOf(node, direction, type).last;
  return (!catchAllOf(node) && leavesSeveral(node.choice(direction))) || OTHER_TYPES.some(isOpen);
}

function whyTaggedIsPlain(node: TaggedNode, job: JobName): string | false {
  if (job === "read")
    return ![...node.members.values()].every(skipsTag) && "a member is not a single object";
  if (job === "decode") return false;
  const taggedCases = taggedCasesOf(node).filter(
    ({ tag, member }) =>
      job !== "write" || tag === undefined || writesAsDeclared(objectUnder(member)),
  );
  if (node.versions) return !taggedCases.length && "it is an older version, or not a single object";
  const isPartial = taggedCases.length < node.members.size + (node.otherwise ? 1 : 0);
  return isPartial && "a member has two tags, or keys that are not all declared";
}

/** The reason why a job on a `tier` above the plain path leaves this codec's own value to it. */
export function whyPlain(node: Node, job: JobName, tier: Tier): string | false {
  const decoding = job === "read" || job === "decode";
  switch (node.kind) {
    case "union": {
      const direction = decoding ? "decode" : "encode";
      const tries = job === "read" ? readsByTrying(node) : picksByTrying(node, direction);
      return tries && "no tag tells some members apart, so each is tried";
    }
    case "tagged":
      return whyTaggedIsPlain(node, job);
    case "quoted":
      return !(job === "write" && quotesBareScalar(node)) && "the value is inside a string";
    case "object":
      return (
        job === "write" &&
        !keepsOrder(node) &&
        "a key is an array index, or is kept by an inline object"
      );
    case "rules":
      return (
        !decoding &&
        !typedChecksOf(node, job === "validate") &&
        "a callback must see the value with its defaults filled"
      );
    case "convert":
      if (node.conversion.delegated) return node.conversion.delegated;
      if (node.oneWay && !decoding) return "it is a one-way step";
      if (node.conversion.next) return "the second codec of a pipe runs on the plain path";
      return (
        job === "validate" &&
        tier !== "generated" &&
        node.conversion.name === "custom" &&
        "what the callback gives has to be encoded"
      );
    case "file":
      return "a file is not JSON";
    default:
      node satisfies
        | NodeAs<"scalar">
        | NodeOf<"never" | "unknown" | "json" | "array" | "tuple" | "record">
        | NodeOf<"lazy" | "secret" | "annotated" | "nullable" | "fallback" | "field">;
      return false;
  }
}
