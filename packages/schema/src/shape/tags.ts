// A union may accept less than its members together do, because a tag can route an object away from
// a member that would accept it.
import { isSwitch, type Choice, type Scalar, type TagSwitch } from "@twoway/core/internal";
import { exact } from "../numbers/exact.js";
import { holdsNumber } from "../numbers/range.js";
import { bareLeavesOf } from "./leaves.js";
import { ANYTHING, memberAt } from "./shape.js";
import type { Exclusion, Leaf, Shape, TagTest } from "./shape.js";

/** Every switch in a tree of tags. */
export function switchesIn(root: Choice): TagSwitch[] {
  const choices = new Set([root]);
  for (const choice of choices) {
    if (!isSwitch(choice)) continue;
    for (const next of [...choice.cases.values(), choice.absent, choice.unlisted]) {
      choices.add(next);
    }
  }
  return [...choices].filter(isSwitch);
}

/** The routes through a tree of tags that do not end in a `wanted` branch. */
export function exclusionsIn(
  choice: Choice,
  wanted: (branch: Choice, from: TagSwitch, finds: TagTest["finds"]) => boolean,
): Exclusion[] | undefined {
  if (!isSwitch(choice)) return [];
  const { path, aliases, cases } = choice;
  const exclusions: Exclusion[] = [];
  const missed: Scalar[] = [];
  let reached = false;
  const follow = (branch: Choice, finds: TagTest["finds"], listed: Scalar[]): void => {
    const test = { path, aliases, finds, listed };
    const below = isSwitch(branch)
      ? exclusionsIn(branch, wanted)
      : wanted(branch, choice, finds)
        ? []
        : undefined;
    reached ||= !!below;
    if (below) exclusions.push(...below.map((tests) => [test, ...tests]));
    else if (finds === "listed") missed.push(...listed);
    else exclusions.push([test]);
  };
  for (const [value, branch] of cases) follow(branch, "listed", [value]);
  follow(choice.absent, "nothing", []);
  follow(choice.unlisted, "unlisted", [...cases.keys()]);
  if (missed.length) exclusions.push([{ path, aliases, finds: "listed", listed: missed }]);
  return reached ? exclusions : undefined;
}

/**
 * The leaves that may occur at a tag's path. `undefined` among them means that the tag may be
 * absent.
 */
function foundAt(
  leaf: Leaf,
  path: readonly string[],
  aliases: readonly string[],
): Set<Leaf | undefined> {
  if (leaf.type !== "object")
    return new Set(leaf.type === "any" ? [ANYTHING, undefined] : [undefined]);
  const [key = "", ...deeper] = path;
  const names = deeper.length ? [key] : [key, ...aliases];
  const found = new Set<Leaf | undefined>();
  for (const [index, name] of names.entries()) {
    const member = memberAt(leaf, name);
    const shape = member?.shape ?? leaf.rest?.value;
    for (const inner of shape ? bareLeavesOf(shape) : []) {
      for (const one of deeper.length ? foundAt(inner, deeper, aliases) : [inner]) found.add(one);
    }
    const passed = names.slice(0, index + 1);
    if (member?.required && member.keys.every((own) => passed.includes(own))) return found;
  }
  return found.add(undefined);
}

function mayBe(leaf: Leaf, value: Scalar): boolean {
  if (leaf.type === "value") return leaf.value === value;
  if (leaf.type === "number") return typeof value === "number" && holdsNumber(leaf, exact(value));
  return leaf.type === "any" || leaf.type === typeof value;
}

/**
 * Whether the first tag routes every object of the shape to a `wanted` branch. That holds for most
 * union members, which then need no list of the other members' tags.
 */
export function alwaysSelects(
  shape: Shape,
  choice: Choice,
  wanted: (branch: Choice) => boolean,
): boolean {
  if (!isSwitch(choice)) return true;
  const isWanted = (tag: Leaf | undefined): boolean => {
    const branch = tag?.type === "value" ? choice.cases.get(tag.value) : undefined;
    return !!branch && !isSwitch(branch) && wanted(branch);
  };
  return bareLeavesOf(shape).every((leaf) =>
    [...foundAt(leaf, choice.path, choice.aliases)].every(isWanted),
  );
}

/** The part of an exclusion that some object of the shape may meet, if there is one. */
export function exclusionWithin(shape: Shape, exclusion: Exclusion): Exclusion | undefined {
  const objects = bareLeavesOf(shape).filter(({ type }) => type === "object" || type === "any");
  const narrowed: TagTest[] = [];
  for (const test of exclusion) {
    const found = objects.flatMap((leaf) => [...foundAt(leaf, test.path, test.aliases)]);
    if (test.finds === "listed") {
      const listed = test.listed.filter((value) => found.some((one) => one && mayBe(one, value)));
      if (!listed.length) return undefined;
      narrowed.push({ ...test, listed });
      continue;
    }
    const meets = (one: Leaf | undefined): boolean =>
      test.finds === "nothing"
        ? !one
        : !!one && !(one.type === "value" && test.listed.includes(one.value));
    if (!found.some(meets)) return undefined;
    narrowed.push(test);
  }
  return narrowed;
}

/** Whether every object that meets `inner` meets `outer`. */
export function exclusionImplies(inner: Exclusion, outer: Exclusion): boolean {
  const keyOf = ({ path, aliases, finds }: TagTest): string =>
    JSON.stringify([path, aliases, finds]);
  const among = (a: TagTest, b: TagTest): boolean =>
    a.listed.every((one) => b.listed.includes(one));
  return outer.every((test) =>
    inner.some(
      (own) =>
        keyOf(own) === keyOf(test) &&
        (test.finds === "listed" ? among(own, test) : among(test, own)),
    ),
  );
}
