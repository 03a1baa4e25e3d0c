import * as s from "../shapes/shape.js";
import { seeded, split, type Random } from "./random.js";
import { sampleOf, type Workload } from "./workload.js";

const Histograms = s.array(s.object({ sensor: s.int, hour: s.int, counts: s.array(s.int) }));

export const smallIntegers: Workload = {
  name: "small-integers",
  samples() {
    const random = seeded(7);
    const histograms = random.some(1000, 1000, (index) => ({
      sensor: random.int(1, 400),
      hour: index % 24,
      counts: random.some(60, 60, () => random.int(0, random.pick([9, 99, 255]))),
    }));
    return [sampleOf(Histograms, histograms)];
  },
};

const SUBJECTS = split(`account billing cache device export invoice locale member network owner
  payment queue region search session storage team upload vendor webhook`);

const ATTRIBUTES: [string, s.Shape, (random: Random) => unknown][] = [
  ["Id", s.int, (random) => random.int(1, 9_999_999)],
  ["Name", s.string, (random) => random.words(1, 3)],
  ["Enabled", s.boolean, (random) => random.chance(0.5)],
  ["Count", s.int, (random) => random.int(0, 500)],
  ["Rate", s.number, (random) => random.int(1, 99_999) / 1000],
  ["Code", s.string, (random) => random.hex(6)],
  ["UpdatedAt", s.string, (random) => random.timestamp()],
  ["Locked", s.boolean, (random) => random.chance(0.2)],
  ["Limit", s.int, (random) => random.int(1, 100) * 100],
  ["Cost", s.number, (random) => random.int(1, 99_999) / 100],
  ["Note", s.nullable(s.string), (random) => (random.chance(0.5) ? random.words(2, 6) : null)],
  ["Contact", s.string, (random) => random.person().email],
  ["Rank", s.int, (random) => random.int(1, 10)],
  ["Visible", s.boolean, (random) => random.chance(0.8)],
  ["Score", s.number, (random) => random.int(0, 1000) / 10],
];

/** Rows of `width` columns, of which each is there with the probability `filled`. */
function table(name: string, rows: number, width: number, filled: number): Workload {
  return {
    name,
    samples() {
      const random = seeded(width);
      const all = SUBJECTS.flatMap((subject) =>
        ATTRIBUTES.map(([suffix, shape, make]) => ({ key: subject + suffix, shape, make })),
      );
      const columns = random.shuffled(all).slice(0, width);
      const fields = columns.map(({ key, shape }) => [key, filled < 1 ? s.optional(shape) : shape]);
      const values = random.some(rows, rows, () =>
        Object.fromEntries(
          columns.filter(() => random.chance(filled)).map(({ key, make }) => [key, make(random)]),
        ),
      );
      return [sampleOf(s.array(s.object(Object.fromEntries(fields))), values)];
    },
  };
}

export const optionalKeys: Workload = table("optional-keys", 1000, 30, 0.35);
export const wideObject: Workload = table("wide-object", 50, 300, 1);
