// Confirms a suspected break, by running both codecs on a value that is made for it.
import {
  attempt,
  FAILED,
  ONE_WAY,
  startRun,
  startRunWithoutWaiting,
  traitsOf,
  walk,
  type Json,
  type Node,
  type PathKey,
} from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { track, type CallbackTracker } from "../callbacks/absent.js";
import { generateValid, type ValidSample } from "../sample/generate-valid.js";
import { readText } from "../sample/trial.js";
import { admits } from "../shape/admits.js";
import { shapeOf } from "../shape/shape-of.js";
import type { SuspectedBreak } from "./suspected-break.js";

export interface WitnessSearch {
  readonly writer: Node;
  readonly reader: Node;
  readonly context: unknown;
  /**
   * The reader's callbacks, which replace the missing ones of a writer restored from a snapshot.
   */
  readonly substitutes: Pick<ReadonlyMap<string, unknown>, "get">;
  /** A witness is any text that the writer reads, whether or not it would write it so. */
  readonly accepted: boolean;
  /** The search continues until a witness passes this test. If none does, it gives the first. */
  readonly prefers: ((text: string) => boolean) | undefined;
  /**
   * How many more values may be generated, nested ones included. Each search subtracts what it
   * uses.
   */
  budget: number;
  /** The least that one value subtracts from the budget. */
  readonly leastCost: number;
}

export interface Witness {
  readonly text: string;
  readonly value: Json;
}

const MAX_TURNS = 48;
const MAX_REJECTED = 6;
/** A codec of a large API reaches most of the others, and a witness only those near it. */
const MAX_SURVEYED = 500;

/** Even `{}` costs a visit to each field of its object. About eight visits cost as much as a value. */
export function leastCostOf(...codecs: Node[]): number {
  const nodes = codecs.flatMap((codec) => {
    let left = MAX_SURVEYED;
    return [...walk([codec], (node) => left-- > 0 && node.children())];
  });
  return Math.max(...nodes.map((node) => (node.kind === "object" ? node.declared.size : 0))) / 8;
}

const startsWith = (path: readonly PathKey[], start: readonly PathKey[]): boolean =>
  start.every((key, index) => String(key) === String(path[index]));

/** The witness as a value: if possible, one that makes `decode` fail as the text does. */
function valueOf(
  { text, value, files }: ValidSample,
  { writer, reader, context }: WitnessSearch,
): Json {
  const natural = parseJson(text, { numbers: "natural" }) as Json;
  if (files) return natural;
  const reads = (node: Node, wire: unknown): boolean =>
    attempt(node, "decode", wire, startRunWithoutWaiting({ context })) !== FAILED;
  const encoded =
    traitsOf(writer) & ONE_WAY ? FAILED : attempt(writer, "encode", value, startRun({ context }));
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

/** Gives `"held"` for an upgrade that all samples have passed. */
export function findWitness(
  suspect: SuspectedBreak,
  search: WitnessSearch,
): Witness | "held" | undefined {
  const { writer, reader, context, substitutes, accepted } = search;
  const read = shapeOf(reader, "decode");
  let rejected = 0;
  let passed = 0;
  let first: ValidSample | undefined;
  const witnessOf = (generated: ValidSample): Witness => ({
    text: generated.text,
    value: track({ inconclusive: false, substitutes }, () => valueOf(generated, search)),
  });
  const tried = new Set<string>();
  let turn = 0;
  for (; turn < MAX_TURNS && search.budget > 0; turn++) {
    const writing: CallbackTracker = { inconclusive: false, substitutes };
    let suspectPath: readonly PathKey[] = [];
    const make = (root: Parameters<SuspectedBreak["make"]>[1]): unknown => {
      writing.inconclusive = false;
      const wire = suspect.make(turn, root, (at) => (suspectPath = at.path));
      search.budget -= Math.max(sizeOf(wire), search.leastCost);
      return wire;
    };
    const plan = {
      make,
      seed: turn,
      minimal: turn < MAX_TURNS / 3,
      rounds: turn % 8 ? 6 : 40,
      context,
    };
    const generated = track(writing, () => generateValid(writer, { ...plan, verbatim: accepted }));
    if ("issues" in generated || writing.inconclusive || tried.has(generated.text)) continue;
    tried.add(generated.text);

    const reading: CallbackTracker = { inconclusive: false };
    const { value, drafts } = track(reading, () =>
      readText(reader, generated.text, context, generated.files),
    );
    if (value !== FAILED && !reading.inconclusive) passed++;
    if (value !== FAILED) continue;
    // If the reader's run was inconclusive, its refusal counts only if its shape also refuses the
    // text.
    if (
      reading.inconclusive &&
      admits(read, parseJson(generated.text, { numbers: "raw" })) !== false
    )
      continue;
    // A break that comes from a check is confirmed only by an issue that the check may have caused.
    const own = drafts.some(
      ({ path, code, params }) =>
        (startsWith(path, suspectPath) || startsWith(suspectPath, path)) &&
        ((code !== "missing" && code !== "unknown_key") || params?.["hint"] === "upgraded"),
    );
    if (suspect.fromCheck && !own) continue;
    if (search.prefers?.(generated.text) !== false) return witnessOf(generated);
    first ??= generated;
    if (++rejected === MAX_REJECTED) break;
  }
  if (first) return witnessOf(first);
  const held = suspect.fromUpgrade && turn === MAX_TURNS && passed > 0 && passed === tried.size;
  return held ? "held" : undefined;
}
