// Puts one-way steps into a codec. They change no value, so the result reads what the codec writes.
import type { Random } from "./random.js";
import * as t from "../index.js";
import { CONVERSION_BASES } from "../model/conversions.js";
import { asCodec, nodeOf } from "../model/define.js";
import type { Node } from "../model/node.js";
import { mapChildren, remembered, walk } from "../internal.js";

type Step = (codec: t.Codec) => t.AnyField;

const same = (value: unknown): unknown => value;

const STEPS: Readonly<Record<string, Step>> = {
  transform: (codec) => t.transform(codec, same),
  preprocess: (codec) => t.preprocess(same, codec),
  pipe: (codec) => t.pipe(codec, t.any),
};

const WAITING_STEPS: Readonly<Record<string, Step>> = {
  transformAsync: (codec) => t.transformAsync(codec, (value) => Promise.resolve(value)),
  refineAsync: (codec) => codec.with(t.refineAsync(() => Promise.resolve(true))),
};

/** Whether users cannot reach the base of a conversion, as with a date or the catch-all of `orUnknown`. */
export function hasPrivateBase(node: Node): boolean {
  if (node.kind !== "convert") return false;
  const { name, id } = node.conversion;
  return name === "map" || CONVERSION_BASES[name] === "private" || !!id?.startsWith("orUnknown");
}

/** Each version of a chain has to write, so it can hold no step. */
const isSealed = (node: Node): boolean =>
  hasPrivateBase(node) || (node.kind === "tagged" && !!node.versions);

/** The children that any codec may replace. A literal stays, since it may be a tag. */
function placesIn(node: Node): readonly Node[] {
  // A key can hold no step, and it may be the very same node as the value.
  if (node.kind === "record") return node.key === node.value ? [] : [node.value];
  if (node.kind === "array" || node.kind === "tuple") return node.children();
  if (node.kind !== "object") return [];
  return node
    .layout()
    .fields.filter(({ codec, marks }) => !marks.inline && codec.kind !== "enum")
    .map(({ codec }) => codec);
}

/** The codec with a step around up to three of its parts. With `waiting`, the steps are async. */
export function withSteps(
  codec: t.AnyCodec,
  random: Random,
  waiting = false,
): { codec: t.Codec; steps: string[] } {
  const root = nodeOf(codec, "withSteps");
  const parts = [...walk([root], (node) => !isSealed(node) && node.children())];
  const places = random.shuffled([root, ...parts.flatMap(placesIn)]).slice(0, 3);
  const makers = Object.entries(waiting ? WAITING_STEPS : STEPS);
  const chosen = new Map(places.map((place) => [place, random.pick(makers)]));

  const stepped = (place: Node): Node => {
    const step = chosen.get(place)?.[1];
    return step ? nodeOf(step(asCodec(rebuilt(place))), "a step") : rebuilt(place);
  };
  const rebuilt: (node: Node) => Node = remembered((node) => {
    if (isSealed(node)) return node;
    const own = placesIn(node);
    return mapChildren(node, (child) => {
      if (child.kind === "field" && own.includes(child.inner)) return mapChildren(child, stepped);
      return own.includes(child) ? stepped(child) : rebuilt(child);
    });
  });
  const steps = [...chosen].map(([{ kind }, [name]]) => `${name}(${kind})`);
  return { codec: asCodec(stepped(root)), steps };
}
