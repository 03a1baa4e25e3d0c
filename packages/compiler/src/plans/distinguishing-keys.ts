// Members that no tag tells apart mostly differ in the keys that they require. The plain path also
// tries members whose keys are missing, and if one of those hits a limit, the call ends. So the reader
// skips a member only where trying it could do nothing but fail.
import {
  ASYNC,
  CALLBACK,
  DEFERRED,
  search,
  type Node,
  type ObjectNode,
  type ResolvedField,
} from "@twoway/core/internal";
import { CONVERSIONS } from "./conversion-facts.js";
import { KINDS } from "./kind-facts.js";
import { isRequired } from "./objects.js";
import { bare, wrappersOf } from "./wrappers.js";

/** Each key is a bit of a small integer. */
const MOST_KEYS = 30;

export interface DistinguishingKeys {
  readonly keys: readonly string[];
  /** For each member, the bits of the keys without which it fails. */
  readonly needs: readonly number[];
  /** For each member, the bits of the keys whose values might take it past a limit. */
  readonly risks: readonly number[];
}

const hasMadeDefault = ({ default: filler }: ResolvedField): boolean =>
  Object(filler?.value) === filler?.value;

function hasOwnLimit(node: Node): boolean {
  if (node.kind === "object")
    return node.settings.unknownKeys === "keep" || node.layout().fields.some(hasMadeDefault);
  if (node.kind === "number" || node.kind === "int") return !!node.wide;
  return !(node.kind === "convert" ? CONVERSIONS[node.conversion.name] : KINDS[node.kind])
    .unlimited;
}

function mayMeetLimit(codec: Node): boolean {
  return !!(codec.traits & (ASYNC | CALLBACK | DEFERRED) || search(codec, hasOwnLimit));
}

/** The member's object codec, where nothing but its fields runs before it fails for a missing key. */
function simpleObject(member: Node): ObjectNode | undefined {
  const chain = wrappersOf(member);
  const node = chain.pop()!;
  const passesFailure = (wrapper: Node): boolean =>
    wrapper.kind === "rules"
      ? wrapper.steps.every((step) => step.test)
      : !!KINDS[wrapper.kind].passesFailure;
  if (node.kind !== "object" || hasOwnLimit(node) || !chain.every(passesFailure)) return undefined;
  const isIntricate = (field: ResolvedField): boolean =>
    !!(field.inline ?? field.marks.aliases) || (!!field.default && mayMeetLimit(field.codec));
  return node.layout().fields.some(isIntricate) ? undefined : node;
}

/** The keys that tell members apart, if there are any. */
export function distinguishingKeys(members: readonly Node[]): DistinguishingKeys | undefined {
  const fields = members.map((member) => simpleObject(member)?.layout().fields ?? []);
  const keysWhere = (test: (field: ResolvedField) => boolean): string[][] =>
    fields.map((own) => own.filter(test).map((field) => field.wireName));
  const inAll = (field: ResolvedField, like: (other: ResolvedField) => boolean): boolean =>
    fields.every((own) => own.some((other) => other.wireName === field.wireName && like(other)));

  const needed = keysWhere((field) => isRequired(field) && !inAll(field, isRequired));
  // A field that all members read alike hits the same limits in the chosen member, so it is no risk.
  const risky = keysWhere(
    (field) =>
      mayMeetLimit(field.codec) &&
      !inAll(field, (other) => bare(other.codec) === bare(field.codec)),
  );
  const all = [...new Set([...risky.flat(), ...needed.flat()])];
  if (!needed.flat().length || new Set(risky.flat()).size >= MOST_KEYS) return undefined;
  const keys = all.slice(0, MOST_KEYS);
  const bitsOf = (own: string[]): number =>
    keys.reduce((bits, key, index) => (own.includes(key) ? bits | (1 << index) : bits), 0);
  return { keys, needs: needed.map(bitsOf), risks: risky.map(bitsOf) };
}
