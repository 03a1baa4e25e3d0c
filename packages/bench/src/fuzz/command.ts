import { inspect, parseArgs } from "node:util";
import { fuzz, TARGETS, type Find } from "./fuzz.js";

const USAGE = `Usage: npm run fuzz -- [--target A,B] [--seed N] [--count N] [--seconds N] [--portable]

  --target   ${Object.keys(TARGETS).join(", ")}. Default: all
  --seed     The first case. Default: a random one
  --count    The most cases for each target
  --seconds  The time for all targets together. Default: 60, or no bound with --count
  --portable Read and write without Node's Buffer, as browsers, Bun and Deno do`;

function describe(flags: string, { seed, error, facts }: Find, whole: boolean): string {
  const most = whole ? null : 300;
  const layout = { depth: whole ? null : 6, maxStringLength: most, maxArrayLength: most && 20 };
  const shown = Object.entries(facts).map(([name, fact]) => `${name}: ${inspect(fact, layout)}`);
  const replay = `npm run fuzz -- ${flags} --seed ${seed} --count 1`;
  return [replay, inspect(error), ...shown].join("\n") + "\n";
}

/** Gives the exit code: 1 after a find, 2 for wrong arguments. */
export async function command(args: string[]): Promise<number> {
  const text = { type: "string" } as const;
  const options = {
    target: text,
    seed: text,
    count: text,
    seconds: text,
    portable: { type: "boolean" },
  } as const;
  const { values } = parseArgs({ args, options, strict: false });
  const targets = String(values.target ?? Object.keys(TARGETS)).split(",");
  const seed = Number(values.seed ?? Math.floor(Math.random() * 2 ** 31));
  const count = Number(values.count ?? Infinity);
  const seconds = Number(values.seconds ?? (values.count ? Infinity : 60)) / targets.length;
  const known =
    Object.keys(values).every((name) => name in options) &&
    targets.every((name) => Object.hasOwn(TARGETS, name));
  if (!known || !(Number.isInteger(seed) && seed >= 0 && count > 0 && seconds > 0)) {
    console.error(USAGE);
    return 2;
  }
  // Most cases end in an error, whose stack would take longer than the case.
  if (count > 1) Error.stackTraceLimit = 0;

  let found = false;
  for (const target of targets) {
    const { cases, accepted, finds } = await fuzz(target, { seed, count, seconds });
    const flags = `--target ${target}${values.portable ? " --portable" : ""}`;
    for (const find of finds) console.log(describe(flags, find, count === 1));
    const tally = `${cases} cases from seed ${seed}, ${accepted} accepted, ${finds.length} found`;
    console.log(`${target.padEnd(9)} ${tally}`);
    found ||= finds.length > 0;
  }
  return found ? 1 : 0;
}
