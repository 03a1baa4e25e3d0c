// The race as it runs in another engine. This file is bundled, and uses only the web's own APIs.
import { overAll, race, type Entrant } from "../harness/race.js";
import type { Job, Measurement, Settings } from "../harness/suite.js";
import type { Shape } from "../shapes/shape.js";
import { copier, parseKeepingDigits, sameData, typedValue } from "../shapes/values.js";

export type Direction = "parseBytes" | "stringifyBytes";
type Calls = Record<Direction, (input: unknown) => unknown>;

export interface Plan {
  readonly workload: string;
  readonly jobs: readonly (Job & { readonly operation: Direction })[];
  readonly settings: Settings;
  readonly shapes: readonly Shape[];
  readonly samples: readonly { readonly shapeIndex: number; readonly text: string }[];
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

const nativeCalls: Calls = {
  parseBytes: (bytes) => JSON.parse(decoder.decode(bytes as Uint8Array)),
  stringifyBytes: (value) => encoder.encode(JSON.stringify(value)),
};

/** `calls` has one member for each shape. Without it, the entrant is the native call. */
function entrant(plan: Plan, direction: Direction, contender: string, calls?: Calls[]): Entrant {
  const parseWire = calls ? parseKeepingDigits : JSON.parse;
  function checked({ shapeIndex, text }: Plan["samples"][number]) {
    const call = (calls?.[shapeIndex] ?? nativeCalls)[direction];
    const wire: unknown = parseWire(text);
    const typed = calls ? typedValue(plan.shapes[shapeIndex]!, wire, true) : wire;
    const input = direction === "parseBytes" ? encoder.encode(text) : copier(typed)();
    const isRight =
      direction === "parseBytes"
        ? sameData(call(input), typed)
        : sameData(parseWire(decoder.decode(call(input) as Uint8Array)), wire);
    if (!isRight) throw new Error("It gave other data than the sample holds");
    return { call, input };
  }
  return { contender, prepare: () => overAll(plan.samples.map(checked)) };
}

/** Races the native calls and the given copies of Twoway, and logs the measurements as JSON. */
export async function run(plan: Plan, copies: Record<string, Calls[]>): Promise<void> {
  const measurements: Measurement[] = [];
  for (const job of plan.jobs) {
    const entrants = [
      entrant(plan, job.operation, job.baseline),
      ...Object.entries(copies).map(([name, calls]) => entrant(plan, job.operation, name, calls)),
    ];
    measurements.push(...(await race(job, plan.workload, entrants, plan.settings)));
  }
  console.log(JSON.stringify(measurements));
}
