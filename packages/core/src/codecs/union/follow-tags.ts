// Walks a union's tree of tags for one object.
import { partWith, traitsOf } from "../../model/traits-of.js";
import { missingKey } from "../object/missing-key.js";
import { unlisted } from "../../issues/catalogue/choices.js";
import { AN_OBJECT } from "../../issues/catalogue/types.js";
import type { Fields } from "../../model/layout.js";
import {
  FAILED,
  type Choice,
  type Direction,
  type Node,
  type Scalar,
  type SecretNode,
  type TagSwitch,
} from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { SECRET } from "../../model/traits.js";
import { wireTypeOf } from "../../model/wire-types.js";
import { coerceScalar } from "../../values/coerce.js";
import { getField, getOwn, isObject } from "../../values/objects.js";

/** A tag that leads to no member. */
export interface DeadEnd {
  readonly at: TagSwitch;
  /** The keys that were followed. Shorter than the tag's path where a nested object is missing. */
  readonly path: readonly string[];
  readonly tag: unknown;
}

export const isSwitch = (choice: Choice): choice is TagSwitch => !Array.isArray(choice);

export const isDeadEnd = (end: readonly Node[] | DeadEnd): end is DeadEnd => !Array.isArray(end);

function readTag(at: TagSwitch, object: Fields, direction: Direction): DeadEnd {
  const get = direction === "decode" ? getOwn : getField;
  const path: string[] = [];
  let tag: unknown = object;
  for (const name of at.path) {
    if (!isObject(tag)) break;
    const holder = tag;
    const names = path.length === at.path.length - 1 ? [name, ...at.aliases] : [name];
    const key = names.find((other) => get(holder, other) !== undefined) ?? name;
    path.push(key);
    tag = get(holder, key);
  }
  return { at, path, tag };
}

/** The members that match an object's tags, or the tag that matches no member. */
export function followTags(
  root: Choice,
  object: Fields,
  direction: Direction,
  run: Run,
): readonly Node[] | DeadEnd {
  let choice = root;
  while (isSwitch(choice)) {
    const at: TagSwitch = choice;
    const key = at.path[0] as string;
    const direct = at.path.length === 1 && Object.hasOwn(object, key);
    const listed = direct ? at.cases.get(object[key] as Scalar) : undefined;
    if (listed) {
      choice = listed;
      continue;
    }
    const found = readTag(at, object, direction);
    const tag = found.path.length === at.path.length ? found.tag : undefined;
    const coerced = direction === "decode" ? coerceScalar(tag, run) : tag;
    const next = at.cases.get(tag as Scalar) ?? at.cases.get(coerced as Scalar);
    choice = next ?? (tag === undefined ? at.absent : at.unlisted);
    if (!isSwitch(choice) && !choice.length) return found;
  }
  return choice;
}

/** Whether the tag is present and has the type of a listed one, as a newly added member's would. */
export function isNewTag({ at, path, tag }: DeadEnd): boolean {
  const sameType = (listed: Scalar): boolean => wireTypeOf(listed) === wireTypeOf(tag);
  return path.length === at.path.length && [...at.cases.keys()].some(sameType);
}

/** Asks a `secret` in the codec. One that lies past the walker's limit cannot be asked, and counts. */
function mayBeSecretAt(node: Node, path: readonly string[]): unknown {
  const secret = partWith(node, SECRET, "isSecretAt") as SecretNode | undefined;
  return secret ? secret.isSecretAt(node, path) : traitsOf(node) & SECRET;
}

/** Reports a tag, at `path` inside the value being visited, that is absent or none of `values`. */
export function reportTag(
  node: Node,
  object: Fields,
  path: readonly string[],
  tag: unknown,
  values: readonly unknown[] | undefined,
  run: Run,
): typeof FAILED {
  const level = run.enter(object);
  run.depth = level;
  for (const key of path) run.keys[run.depth++] = key;
  if (tag === undefined) missingKey(node, run, () => (path.length > 1 ? [] : Object.keys(object)));
  else if (values) run.fail(node, unlisted(values, tag));
  else run.mismatch(node, AN_OBJECT, tag);
  const draft = run.issues.at(-1)!;
  draft.tagDepth = path.length;
  // Only the tag is quoted, so a secret elsewhere in the union is no reason to hide it.
  if (values && !mayBeSecretAt(node, path)) draft.node = undefined;
  run.depth = level;
  return FAILED;
}
