import { median } from "./statistics.js";
import { messageOf, takesPart, type Job, type Measurement, type Settings } from "./suite.js";

export interface Entrant {
  readonly contender: string;
  readonly note?: string | undefined;
  /** Sets up, throws unless the result is right, and gives the call to time, which may be async. */
  prepare(): (() => unknown) | Promise<() => unknown>;
}

/** One turn of a contender, giving the figure for that turn. */
export type Turn = () => number | Promise<number>;

const TURN_MS = 10;
const WARM_UP = { turnsWithoutGain: 12, gain: 0.9, leastMs: 400, mostTurns: 60 };

/** Results are stored here, so that the engine cannot skip making them. */
const sink: { last?: unknown } = {};

/** One timed call that goes through all the inputs. */
export function overAll(
  pairs: readonly { call: (input: unknown) => unknown; input: unknown }[],
): () => unknown {
  return () => {
    let result: unknown;
    for (const { call, input } of pairs) {
      result = call(input);
      // Reading a character makes a writer pay for joining its rope, as its caller would.
      if (typeof result === "string") result = result.charCodeAt(result.length >> 1);
    }
    return result;
  };
}

function timed(call: () => unknown): Turn {
  return async () => {
    const start = performance.now();
    let calls = 0;
    let elapsed = 0;
    while (elapsed < TURN_MS) {
      sink.last = call();
      if (sink.last instanceof Promise) await sink.last;
      calls++;
      elapsed = performance.now() - start;
    }
    sink.last = undefined;
    return elapsed / calls;
  };
}

/**
 * Runs each contender until it stops gaining. They take turns here too, which leaves the engine
 * time to finish the optimised code that it builds in the background.
 */
async function warmUp(turns: readonly Turn[]): Promise<void> {
  const end = performance.now() + WARM_UP.leastMs;
  let warming = turns.map((turn) => ({ turn, best: Infinity, idle: 0 }));
  for (let round = 0; round < WARM_UP.mostTurns && warming.length > 0; round++) {
    for (const lane of warming) {
      const time = await lane.turn();
      lane.idle = time < lane.best * WARM_UP.gain ? 0 : lane.idle + 1;
      lane.best = Math.min(lane.best, time);
    }
    if (performance.now() < end) continue;
    warming = warming.filter(({ idle }) => idle < WARM_UP.turnsWithoutGain);
  }
}

/**
 * Gives each contender one turn in each round, starting one further on each time. A figure is the
 * median over the rounds, and a ratio the median of the ratios within a round, which cancels drift.
 */
export async function takeTurns(
  job: Job,
  workload: string,
  players: readonly { contender: string; note?: string | undefined; turn: Turn }[],
  rounds: number,
): Promise<Measurement[]> {
  const lanes = players.map((player) => ({ ...player, figures: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    const first = round % lanes.length;
    for (const lane of [...lanes.slice(first), ...lanes.slice(0, first)]) {
      lane.figures.push(await lane.turn());
    }
  }
  const baseline = lanes.find((lane) => lane.contender === job.baseline)?.figures;
  return lanes.map(({ contender, note, figures }) => ({
    job: job.name,
    workload,
    contender,
    value: median(figures),
    ...(baseline && { ratio: median(figures.map((each, at) => each / (baseline[at] ?? NaN))) }),
    ...(note && { note }),
  }));
}

/** Checks, warms and times the chosen entrants. One that fails its check is reported, not timed. */
export async function race(
  job: Job,
  workload: string,
  entrants: readonly Entrant[],
  settings: Settings,
): Promise<Measurement[]> {
  const players = [];
  const failures: Measurement[] = [];
  for (const entrant of entrants) {
    const { contender, note } = entrant;
    if (!takesPart(settings, job, contender)) continue;
    try {
      players.push({ contender, note, turn: timed(await entrant.prepare()) });
    } catch (error) {
      failures.push({ job: job.name, workload, contender, failure: messageOf(error) });
    }
  }
  await warmUp(players.map(({ turn }) => turn));
  return [...(await takeTurns(job, workload, players, settings.rounds)), ...failures];
}
