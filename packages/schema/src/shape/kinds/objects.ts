import {
  unwrap,
  type Node,
  type ObjectNode,
  type RecordNode,
  type ResolvedField,
} from "@twoway/core/internal";
import { isInvalidConstant } from "../../callbacks/constants.js";
import { leavesOf } from "../leaves.js";
import { narrow, applyLength, type Constraint } from "../rules.js";
import { aliasesOf, ANY_NATURAL, ANY_STRING, ANYTHING, recordShape } from "../shape.js";
import { unionShape, valueShape, withChecks } from "../shape.js";
import type { Check, ShapeMember, ObjectShape, Shape, Side } from "../shape.js";
import type { Build } from "./build.js";

interface Part {
  readonly members: readonly ShapeMember[];
  readonly checks: readonly Check[];
}

/** A default's callback that takes `ctx` may refuse. One that takes nothing cannot see the value. */
function defaultChecks(field: ResolvedField, owner: Node): Check[] {
  const make = field.default?.value;
  return typeof make === "function" && make.length ? [{ name: "default", subject: owner }] : [];
}

function ownMember(field: ResolvedField, side: Side, build: Build): ShapeMember {
  const shape = build(field.codec);
  if (side !== "decode") {
    const key = side === "typed" ? field.name : field.wireName;
    return { keys: [key], shape, required: !field.optional, field };
  }
  return {
    keys: [field.wireName, ...aliasesOf(field)],
    shape: field.default?.onNull ? unionShape([shape, valueShape(null)]) : shape,
    required:
      !field.optional && (!field.default || isInvalidConstant(field.codec, field.default.value)),
    field,
  };
}

/** The members of an inline object, as they stand in its parent. */
function inlinePart(field: ResolvedField, side: Side, build: Build): Part {
  const leaves = leavesOf(build(field.codec));
  const catchAll = leaves.find((leaf) => leaf.catchAll);
  const object = leaves.find(
    (leaf): leaf is ObjectShape => leaf.type === "object" && !leaf.catchAll,
  );
  const members = object?.members ?? [];
  const checks = ((catchAll ?? object)?.checks ?? []).map((check) => ({ ...check, partial: true }));
  if (catchAll) {
    const lenient = ({ keys, shape }: ShapeMember): ShapeMember[] =>
      keys.map((key) => ({
        keys: [key],
        shape: unionShape([shape, { ...ANYTHING, catchAll: true }]),
        required: false,
      }));
    return { members: members.flatMap(lenient), checks };
  }
  if (!field.optional && !(field.default && side === "decode")) return { members, checks };
  const requiredWith = members.flatMap((member) => member.keys);
  const loosen = (member: ShapeMember): ShapeMember =>
    member.required ? { ...member, required: false, requiredWith } : member;
  return { members: members.map(loosen), checks };
}

export function objectShape(
  node: ObjectNode,
  side: Side,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  const { fields, reserved } = node.layout();
  const { unknownKeys, rest } = node.settings;
  const parts = fields.map((field): Part => {
    const { members, checks } =
      field.inline && side !== "typed"
        ? inlinePart(field, side, build)
        : { members: [ownMember(field, side, build)], checks: [] };
    return { members, checks: [...checks, ...defaultChecks(field, node)] };
  });
  const drops = unknownKeys === "drop" || unknownKeys === "warn";
  const dropped = drops && side === "decode" ? ANYTHING : undefined;
  const value = rest ? build(rest) : unknownKeys === "keep" ? ANY_NATURAL : dropped;
  const object: ObjectShape = {
    type: "object",
    members: parts.flatMap((part) => part.members),
    rest: value && { key: ANY_STRING, value },
    unknownKeys,
    ...(unknownKeys === "keep" && { withheld: new Set(reserved.keys()) }),
    min: 0,
    max: Infinity,
  };
  const checks = parts.flatMap((part) => part.checks);
  return narrow(withChecks(object, checks), constraints);
}

/** Whether two keys that differ on the wire surely differ when they are read. */
function keepsKeysApart(codec: Node): boolean {
  const key = unwrap(codec, (node) =>
    node.kind === "rules"
      ? !node.steps.some((step) => step.decodeOnly && !step.warnsOf)
      : node.kind === "annotated" || node.kind === "secret",
  );
  return key.kind === "enum"
    ? !key.ignoreCase && key.fallback === undefined
    : key.kind === "string";
}

export function recordNodeShape(
  node: RecordNode,
  side: Side,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  const record = recordShape(build(node.key), build(node.value));
  const checks: Constraint[] = keepsKeysApart(node.key) ? [] : [{ name: "keys", subject: node }];
  return narrow(withChecks(record, checks), constraints, applyLength);
}
