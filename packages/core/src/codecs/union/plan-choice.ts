// Finds a union's tags, and arranges them into a tree that leads from an object to its members.
import { DEEPEST_TAG, namesValue, tagsOf, variantsOf, type Tag, type Variant } from "./variants.js";
import { quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Choice, Direction, Node, Scalar, TagSwitch } from "../../model/node.js";

interface Shape extends Variant {
  readonly index: number;
  readonly tags: ReadonlyMap<string, Tag>;
}

/** How one tag sorts some shapes. */
interface Sorting {
  readonly id: string;
  readonly tags: readonly Tag[];
  readonly cases: Map<Scalar, Shape[]>;
  readonly absent: Shape[];
  readonly unlisted: Shape[];
  /** The number of shapes in its fullest case. */
  readonly widest: number;
}

/** Whether some tag keeps any one object from fitting both. */
function toldApart(a: Shape, b: Shape): boolean {
  for (const [id, tag] of a.tags) {
    const other = b.tags.get(id);
    if (!other || (tag.mayBeAbsent && other.mayBeAbsent)) continue;
    if (!tag.values.some((value) => other.values.includes(value))) return true;
  }
  return false;
}

function sortBy(id: string, shapes: readonly Shape[], direction: Direction): Sorting {
  const tags: Tag[] = [];
  const cases = new Map<Scalar, Shape[]>();
  const absent: Shape[] = [];
  const unlisted: Shape[] = [];
  for (const shape of shapes) {
    const tag = shape.tags.get(id);
    if (!tag || tag.mayBeAbsent) absent.push(shape);
    if (!tag) unlisted.push(shape);
    else tags.push(tag);
    for (const value of new Set(tag?.values)) {
      if (!cases.get(value)?.push(shape)) cases.set(value, [shape]);
    }
  }
  // A shape that does not list the tag gets only unlisted values, unless another tag can decide.
  const [key = "", nested] = tags[0]?.path ?? [];
  let widest = 0;
  for (const [value, listed] of cases) {
    const stay = (shape: Shape): boolean =>
      shape.unbound ||
      listed.some((one) => toldApart(shape, one)) ||
      (nested === undefined && namesValue(shape.layout, key, value, direction));
    listed.push(...unlisted.filter(stay));
    listed.sort((a, b) => a.index - b.index);
    widest = Math.max(widest, listed.length);
  }
  return { id, tags, cases, absent, unlisted, widest };
}

/** A field is a tag where it tells shapes apart. One enum or one nested field alone is just data. */
function isTag({ tags, cases, unlisted }: Sorting, shapes: readonly Shape[]): boolean {
  const [first] = tags;
  if (!first || ![...cases.values()].some((listed) => listed.length < shapes.length)) return false;
  if (first.path.length > 1) return !unlisted.length;
  const declares = (shape: Shape): boolean => !!shape.layout?.reserved.has(first.path.join());
  return tags.length > 1 || first.literal || unlisted.some(declares);
}

const countLiterals = ({ tags }: Sorting): number => tags.filter((tag) => tag.literal).length;

function byUsefulness(a: Sorting, b: Sorting): number {
  return (
    b.tags.length - a.tags.length || a.widest - b.widest || countLiterals(b) - countLiterals(a)
  );
}

/** Throws where two members have the same literals, and so were meant to be told apart by them. */
function refuseTwins(shapes: readonly Shape[], members: readonly Node[]): void {
  const seen = new Map<string, Node>();
  for (const { tags, member } of shapes) {
    const literals = [...tags.values()]
      .filter((tag) => tag.literal && !tag.mayBeAbsent && tag.path.length === 1)
      .map((tag) => `${quote(tag.path[0])}: ${JSON.stringify(tag.values[0])}`)
      .sort()
      .join(", ");
    const twin = seen.get(literals);
    if (literals && twin && twin !== member) {
      throw new DefinitionError(
        `union: no literal tells members ${members.indexOf(twin)} and ${members.indexOf(member)} ` +
          `apart, as both have { ${literals} }. If that is no tag, declare it with enumOf`,
      );
    }
    seen.set(literals, member);
  }
}

/** With `needsTag`, a literal that every member has is a tag even where it tells none apart. */
export function planChoice(
  members: readonly Node[],
  direction: Direction,
  needsTag: boolean,
): Choice {
  const planned = new Map<string, Choice>();

  function plan(
    shapes: readonly Shape[],
    used: readonly string[],
    deep: boolean,
    forced = false,
  ): Choice {
    const left = [...new Set(shapes.map((shape) => shape.member))];
    if (left.length < 2 && !forced) return left;
    const key = shapes.map((shape) => shape.index).join();
    const known = planned.get(key);
    if (known) return known;

    const ids = new Set(shapes.flatMap((shape) => [...shape.tags.keys()]));
    const sortings = [...ids]
      .filter((id) => !used.includes(id))
      .map((id) => sortBy(id, shapes, direction));
    const best =
      sortings.filter((sorting) => isTag(sorting, shapes)).sort(byUsefulness)[0] ??
      (forced
        ? sortings.filter((sorting) => !sorting.unlisted.length).sort(byUsefulness)[0]
        : undefined);
    let choice: Choice = left;
    if (best) {
      const next = (rest: readonly Shape[]): Choice => plan(rest, [...used, best.id], deep);
      choice = {
        path: best.tags[0]?.path ?? [],
        aliases: [...new Set(best.tags.flatMap((tag) => tag.aliases))],
        cases: new Map([...best.cases].map(([value, listed]) => [value, next(listed)])),
        absent: next(best.absent),
        unlisted: next(best.unlisted),
      } satisfies TagSwitch;
    } else if (!deep) {
      // Nested objects are searched only now, since most unions never need it.
      const deeper = (shape: Shape): Shape => ({
        ...shape,
        tags: tagsOf(shape.layout, direction, DEEPEST_TAG),
      });
      choice = plan(shapes.map(deeper), used, true);
    } else if (direction === "decode") refuseTwins(shapes, members);
    planned.set(key, choice);
    return choice;
  }

  const shapes = members
    .flatMap((member) => variantsOf(member, direction))
    .map((variant, index) => ({ ...variant, index, tags: tagsOf(variant.layout, direction, 1) }));
  return plan(shapes, [], false, needsTag);
}
