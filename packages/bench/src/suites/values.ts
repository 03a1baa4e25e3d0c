// Calls on values, as frameworks make them. No text is involved, so the baseline is Zod.
import type { Contender } from "../contenders/contender.js";
import { importCall } from "../contenders/single-call.js";
import { builtCopies } from "../contenders/twoway.js";
import { plainZod, zod } from "../contenders/zod.js";
import { atMost, find } from "../harness/figures.js";
import { overAll, race, type Entrant } from "../harness/race.js";
import type { Job, Measurement, Settings, Suite } from "../harness/suite.js";
import { copier, sameData, typedValue, withLateMistake } from "../shapes/values.js";
import { sevenDates } from "../workloads/dates.js";
import { request } from "../workloads/request.js";
import type { Sample, Workload } from "../workloads/workload.js";

interface ValueJob extends Job {
  readonly workload: Workload;
  readonly limit: number;
  entrants(samples: readonly Sample[], settings: Settings): Entrant[];
}

type Mode = "plain" | "compiled";

const typedOf = ({ shape, text }: Sample): unknown =>
  copier(typedValue(shape, JSON.parse(text), true))();
const damaged = ({ shape, text }: Sample): Sample => ({
  shape,
  text: withLateMistake(shape, text).text,
});

/** `source` gives the value, or `undefined` for a misfit. */
const decoder = (contender: Contender, source: string, samples: readonly Sample[]): Entrant => ({
  contender: contender.name,
  async prepare() {
    const call = await importCall(contender, samples[0]!.shape, source);
    if (call(JSON.parse(damaged(samples[0]!).text)) !== undefined) {
      throw new Error("It accepted a damaged copy");
    }
    if (!samples.every((sample) => sameData(call(JSON.parse(sample.text)), typedOf(sample)))) {
      throw new Error("It gave other data than it was given");
    }
    return overAll(samples.map(({ text }) => ({ call, input: JSON.parse(text) })));
  },
});

/** `source` answers whether a typed value fits. It is timed on values that do, or that do not. */
const guard = (
  contender: Contender,
  source: string,
  samples: readonly Sample[],
  fits = true,
): Entrant => ({
  contender: contender.name,
  async prepare() {
    const call = await importCall(contender, samples[0]!.shape, source);
    const [good, bad] = [samples.map(typedOf), samples.map(damaged).map(typedOf)];
    const [timed, others] = fits ? [good, bad] : [bad, good];
    if (call(others[0]) !== !fits || !timed.every((value) => call(value) === fits)) {
      throw new Error("It gave the wrong answer");
    }
    return overAll(timed.map((input) => ({ call, input })));
  },
});

const decoding =
  (mode: Mode, ours: string, zods: string): ValueJob["entrants"] =>
  (samples, settings) => [
    decoder(mode === "plain" ? plainZod : zod, zods, samples),
    ...builtCopies(settings, ".", mode).map((copy) => decoder(copy, ours, samples)),
  ];

const DECODE = "(value) => t.decode(codec, value).value";
const SAFE_PARSE = "(value) => schema.safeParse(value).data";
const IS = "(value) => t.is(codec, value)";
const standard = (name: string) => `(value) => ${name}["~standard"].validate(value).value`;

/** Zod's schema for the typed side, where a date is a `Date`. */
const zodOnTyped: Contender = {
  ...zod,
  dialect: { ...zod.dialect!, scalars: { ...zod.dialect!.scalars, date: "z.date()" } },
};

const onRequest = { unit: "ms", baseline: "zod", workload: request } as const;

const failingIs = (name: string, mode: Mode): ValueJob => ({
  ...onRequest,
  name,
  title: `is on a ${mode} codec, failing at a late field, against passing`,
  baseline: "twoway-passing",
  limit: 1.2,
  entrants(samples, settings) {
    const copies = builtCopies(settings, ".", mode);
    return [
      guard({ ...copies[0]!, name: "twoway-passing" }, IS, samples),
      ...copies.map((copy) => guard(copy, IS, samples, false)),
    ];
  },
});

const jobs: ValueJob[] = [
  {
    ...onRequest,
    name: "value-decode",
    title: "decode with no compile, against plain Zod's safeParse",
    limit: 1,
    entrants: decoding("plain", DECODE, SAFE_PARSE),
  },
  {
    ...onRequest,
    name: "value-standard",
    title: "~standard.validate with no compile, against plain Zod's",
    limit: 1,
    entrants: decoding("plain", standard("codec"), standard("schema")),
  },
  {
    ...onRequest,
    name: "value-decode-compiled",
    title: "compiled decode, against compiled Zod's safeParse",
    limit: 1.2,
    entrants: decoding("compiled", DECODE, SAFE_PARSE),
  },
  {
    ...onRequest,
    name: "value-is-compiled",
    title: "compiled is, against compiled Zod's validate",
    workload: sevenDates,
    limit: 1.5,
    entrants: (samples, settings) => [
      guard(zodOnTyped, "(value) => schema.validate(value)", samples),
      ...builtCopies(settings, ".", "compiled").map((copy) => guard(copy, IS, samples)),
    ],
  },
  failingIs("value-is-failing", "plain"),
  failingIs("value-is-failing-compiled", "compiled"),
];

export const values: Suite<ValueJob> = {
  name: "values",
  jobs,
  workloads: [request, sevenDates],
  async measure(name, chosen, settings) {
    const measurements: Measurement[] = [];
    for (const job of chosen.filter(({ workload }) => workload.name === name)) {
      const entrants = job.entrants(job.workload.samples(), settings);
      measurements.push(...(await race(job, name, entrants, settings)));
    }
    return measurements;
  },
  targets: (measurements) =>
    jobs.map(({ name, title, workload, limit }) =>
      atMost(title, find(measurements, name, workload.name, "twoway")?.ratio, limit),
    ),
};
