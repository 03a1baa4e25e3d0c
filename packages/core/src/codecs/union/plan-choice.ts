// Finds a union's tags, and arranges them into a tree that leads from an object to its members.
import {
  DEEPEST_TAG,
  allowsExplicitly,
  tagsOf,
  variantsOf,
  type Tag,
  type Variant,
} from "./variants.js";
import { quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Choice, Direction, Node, Scalar, TagSwitch } from "../../model/node.js";

interface Candidate extends Variant {
  readonly index: number;
  readonly tags: ReadonlyMap<string, Tag>;
}

/** The candidates, grouped by the values of one possible tag. */
interface Partition {
  readonly id: string;
  readonly tags: readonly Tag[];
  readonly cases: Map<Scalar, Candidate[]>;
  readonly absent: Candidate[];
  readonly unlisted: Candidate[];
  /** The number of candidates in the largest case. */
  readonly largestCase: number;
  /** Whether the field tells candidates apart. */
  readonly isTag: boolean;
}

/** Whether some tag ensures that no object fits both. */
function areDisjoint(a: Candidate, b: Candidate): boolean {
  for (const [id, tag] of a.tags) {
    const other = b.tags.get(id);
    if (!other || (tag.mayBeAbsent && other.mayBeAbsent)) continue;
    if (!tag.values.some((value) => other.values.includes(value))) return true;
  }
  return false;
}

/**
 * Whether a field may serve as a tag. An enum that only one candidate declares is plain data, and so
 * is a nested field that some candidate lacks.
 */
function mayBeTag(tags: readonly Tag[], unlisted: readonly Candidate[]): boolean {
  const { path, literal } = tags[0]!;
  if (path.length > 1) return !unlisted.length;
  return (
    tags.length > 1 || literal || unlisted.some(({ layout }) => layout?.reserved.has(path[0]!))
  );
}

function partitionBy(
  id: string,
  candidates: readonly Candidate[],
  direction: Direction,
  ordered: boolean,
): Partition {
  const tags: Tag[] = [];
  const cases = new Map<Scalar, Candidate[]>();
  const absent: Candidate[] = [];
  const unlisted: Candidate[] = [];
  for (const candidate of candidates) {
    const tag = candidate.tags.get(id);
    if (!tag || tag.mayBeAbsent) absent.push(candidate);
    if (!tag) unlisted.push(candidate);
    else tags.push(tag);
    for (const value of new Set(tag?.values)) {
      if (!cases.get(value)?.push(candidate)) cases.set(value, [candidate]);
    }
  }
  // A candidate without this tag is tried only for unlisted values. It also joins a listed case if
  // it recognises its own values, if another tag tells it from a candidate there, or if its own
  // field allows that value explicitly. In `firstOf` it joins every case.
  const [key, nested] = tags[0]!.path;
  const qualifies = mayBeTag(tags, unlisted);
  let largestCase = 0;
  for (const [value, listed] of cases) {
    const stay = (candidate: Candidate): boolean =>
      ordered ||
      candidate.recognisesValues ||
      listed.some((one) => areDisjoint(candidate, one)) ||
      (nested === undefined && allowsExplicitly(candidate.layout, key!, value, direction));
    if (qualifies) listed.push(...unlisted.filter(stay));
    listed.sort((a, b) => a.index - b.index);
    largestCase = Math.max(largestCase, listed.length);
  }
  const isTag = qualifies && [...cases.values()].some(({ length }) => length < candidates.length);
  return { id, tags, cases, absent, unlisted, largestCase, isTag };
}

const countLiterals = ({ tags }: Partition): number => tags.filter((tag) => tag.literal).length;

const byUsefulness = (a: Partition, b: Partition): number =>
  a.largestCase - b.largestCase || countLiterals(b) - countLiterals(a);

/** Throws where two members have the same literals, since those were probably meant as tags. */
function refuseSameLiterals(candidates: readonly Candidate[], members: readonly Node[]): void {
  const seen = new Map<string, Node>();
  for (const { tags, member } of candidates) {
    const literals = [...tags.values()]
      .filter((tag) => tag.literal && !tag.mayBeAbsent && tag.path.length === 1)
      .map((tag) => `${quote(tag.path[0])}: ${JSON.stringify(tag.values[0])}`)
      .sort()
      .join(", ");
    const earlier = seen.get(literals);
    if (literals && earlier && earlier !== member) {
      throw new DefinitionError(
        `union: no literal tells members ${members.indexOf(earlier)} and ${members.indexOf(member)} ` +
          `apart, as both have { ${literals} }. If that is no tag, declare it with enumOf, or use firstOf`,
      );
    }
    seen.set(literals, member);
  }
}

/**
 * Builds the tree of tags. With `needsTag`, a literal that every member has counts as a tag even if
 * it tells none apart.
 */
export function planChoice(
  members: readonly Node[],
  direction: Direction,
  needsTag: boolean,
  ordered: boolean,
): Choice {
  const planned = new Map<string, Choice>();

  function plan(
    candidates: readonly Candidate[],
    used: readonly string[],
    deep: boolean,
    forced = false,
  ): Choice {
    const left = [...new Set(candidates.map((candidate) => candidate.member))];
    if (left.length < 2 && !forced) return left;
    const key = candidates.map((candidate) => candidate.index).join();
    const known = planned.get(key);
    if (known) return known;

    const counts = new Map<string, number>();
    for (const { tags } of candidates)
      for (const id of tags.keys()) counts.set(id, (counts.get(id) ?? 0) + 1);
    /** For the fields that `count` of the candidates have. */
    const partitions = (count: number): Partition[] =>
      [...counts.keys()]
        .filter((id) => counts.get(id) === count && !used.includes(id))
        .map((id) => partitionBy(id, candidates, direction, ordered))
        // One member's alias says nothing of whether another member fits.
        .filter(({ tags }) => !ordered || tags.every((tag) => !tag.aliases.length))
        .sort(byUsefulness);
    // The commonest field is the best tag, so the enums of single members seldom need a partition.
    let best: Partition | undefined;
    for (let count = candidates.length; count > 0; count--)
      best ??= partitions(count).find(({ isTag }) => isTag);
    if (forced) best ??= partitions(candidates.length)[0];
    let choice: Choice = left;
    if (best) {
      const next = (rest: readonly Candidate[]): Choice => plan(rest, [...used, best.id], deep);
      choice = {
        path: best.tags[0]!.path,
        aliases: [...new Set(best.tags.flatMap((tag) => tag.aliases))],
        cases: new Map([...best.cases].map(([value, listed]) => [value, next(listed)])),
        absent: next(best.absent),
        unlisted: next(best.unlisted),
      } satisfies TagSwitch;
    } else if (!deep) {
      // Nested objects are searched only now, since most unions never need it.
      const deeper = (candidate: Candidate): Candidate => ({
        ...candidate,
        tags: tagsOf(candidate.layout, direction, DEEPEST_TAG),
      });
      choice = plan(candidates.map(deeper), used, true);
    } else if (direction === "decode" && !ordered) refuseSameLiterals(candidates, members);
    planned.set(key, choice);
    return choice;
  }

  const variants = members.flatMap((member) => variantsOf(member, direction));
  // With one kind of object, as in "an id or its object", there is nothing to tell apart.
  if (variants.length < 2 && !needsTag) return variants.map(({ member }) => member);
  const candidates = variants.map((variant, index) => ({
    ...variant,
    index,
    tags: tagsOf(variant.layout, direction, 1),
  }));
  return plan(candidates, [], false, needsTag);
}
