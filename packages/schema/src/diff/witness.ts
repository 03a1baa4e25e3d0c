// Confirms a suspected break, by running both codecs on a value that is made for it.
import {
  attempt,
  childrenOf,
  FAILED,
  startAsyncRun,
  startRun,
  walk,
  type Json,
  type Node,
  type PathKey,
} from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { watch, type Watch } from "../callbacks/absent.js";
import { settle, type Settled } from "../sample/settle.js";
import { readText } from "../sample/trial.js";
import { admits } from "../shape/admits.js";
import { shapeOf } from "../shape/shape-of.js";
import type { Doubt } from "./doubt.js";

export interface Pair {
  readonly writer: Node;
  readonly reader: Node;
  readonly context: unknown;
  /** The reader's callbacks, which serve for those of a writer that is a snapshot. */
  readonly lent: ReadonlyMap<string, unknown>;
  /** A witness is any text that the writer reads, whether or not it would write it so. */
  readonly accepted: boolean;
  /** The search goes on for a witness that passes this, and otherwise gives the first. */
  readonly prefers: ((text: string) => boolean) | undefined;
  /** How many more values may be made, parts included. Each search takes its own off. */
  budget: number;
  /** What one value takes off the budget at least. */
  readonly leastCost: number;
}

export interface Witness {
  readonly text: string;
  readonly value: Json;
}

const TURNS = 48;
const MOST_PASSED_OVER = 6;

/** Even `{}` costs a visit to each field of its object. About eight visits cost as much as a value. */
export function leastCostOf(...codecs: Node[]): number {
  const nodes = codecs.flatMap((codec) => [...walk([codec], childrenOf)]);
  return Math.max(...nodes.map((node) => (node.kind === "object" ? node.declared.size : 0))) / 8;
}

const startsWith = (path: readonly PathKey[], start: readonly PathKey[]): boolean =>
  start.every((key, index) => String(key) === String(path[index]));

/** The value that shows the same as the text when it is handed to `decode`, if there is one. */
function valueOf({ text, value, files }: Settled, { writer, reader, context }: Pair): Json {
  const natural = parseJson(text, { numbers: "natural" }) as Json;
  if (files) return natural;
  const reads = (node: Node, wire: unknown): boolean =>
    attempt(node, "decode", wire, startAsyncRun({ context })) !== FAILED;
  const encoded = attempt(writer, "encode", value, startRun({ context }));
  const forms = [JSON.parse(text) as unknown, encoded];
  const shown = forms.findIndex(
    (wire) => wire !== FAILED && reads(writer, wire) && !reads(reader, wire),
  );
  return shown < 0 ? natural : (forms[shown] as Json);
}

function sizeOf(wire: unknown): number {
  const parts = typeof wire === "object" && wire ? Object.values(wire) : [];
  return parts.reduce((size: number, part) => size + sizeOf(part), 1);
}

export function findWitness(doubt: Doubt, pair: Pair): Witness | undefined {
  const { writer, reader, context, lent, accepted } = pair;
  const read = shapeOf(reader, "decode");
  let passedOver = 0;
  let first: Settled | undefined;
  const witnessOf = (settled: Settled): Witness => ({
    text: settled.text,
    value: watch({ guessed: false, lent }, () => valueOf(settled, pair)),
  });
  const tried = new Set<string>();
  for (let turn = 0; turn < TURNS && pair.budget > 0; turn++) {
    const writing: Watch = { guessed: false, lent };
    let place: readonly PathKey[] = [];
    const make = (root: Parameters<Doubt["make"]>[1]): unknown => {
      writing.guessed = false;
      const wire = doubt.make(turn, root, (at) => (place = at.path));
      pair.budget -= Math.max(sizeOf(wire), pair.leastCost);
      return wire;
    };
    const plan = { make, seed: turn, plain: turn < TURNS / 3, rounds: turn % 8 ? 6 : 40, context };
    const settled = watch(writing, () => settle(writer, { ...plan, verbatim: accepted }));
    if ("issues" in settled || writing.guessed || tried.has(settled.text)) continue;
    tried.add(settled.text);

    const reading: Watch = { guessed: false };
    const { value, drafts } = watch(reading, () =>
      readText(reader, settled.text, context, settled.files),
    );
    if (value !== FAILED) continue;
    // Where the reader passed something over, its refusal counts only if the shape alone refuses.
    if (reading.guessed && admits(read, parseJson(settled.text, { numbers: "raw" })) !== false)
      continue;
    // A witness for a callback is one that nothing else is known to refuse.
    const own = drafts.some(
      ({ path, code }) =>
        (startsWith(path, place) || startsWith(place, path)) &&
        code !== "missing" &&
        code !== "unknown_key",
    );
    if (doubt.hidden && !own) continue;
    if (pair.prefers?.(settled.text) !== false) return witnessOf(settled);
    first ??= settled;
    if (++passedOver === MOST_PASSED_OVER) break;
  }
  return first && witnessOf(first);
}
