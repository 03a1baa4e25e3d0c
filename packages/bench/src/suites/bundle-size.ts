import { createRequire } from "node:module";
import type { SizeProgram } from "@twoway/tools/bundle-size";
import { plainEffect } from "../contenders/effect.js";
import { sury } from "../contenders/sury.js";
import { valibot } from "../contenders/valibot.js";
import { plainZod, zodMini } from "../contenders/zod.js";
import { atMost, find, formatBytes } from "../harness/figures.js";
import { benchFolder } from "../harness/places.js";
import { takeTurns } from "../harness/race.js";
import { takesPart, type Job, type Suite } from "../harness/suite.js";
import * as s from "../shapes/shape.js";
import { applicationSource } from "../workloads/models.js";

const size: Job = {
  name: "bundle-size",
  title: "an object codec and one reader, bundled for a browser and gzipped",
  unit: "bytes",
  baseline: "twoway",
};

const User = s.object({
  id: s.number,
  name: s.string,
  role: s.enumOf(["admin", "user"]),
  tags: s.array(s.string),
  email: s.optional(s.string),
});

// A shape has no defaults, so the peers' `plan` is only optional.
const SignUp = s.object({
  name: s.withRules(s.string, { name: "minLength", bound: 2 }),
  email: s.withRules(s.string, { name: "email" }),
  age: s.withRules(s.int, { name: "min", bound: 18 }),
  plan: s.optional(s.enumOf(["free", "pro"])),
  payment: s.tagged("kind", { card: { number: s.string }, invoice: { address: s.string } }),
});

/** The fields of each of Twoway's size programs, for the peers. */
const SHAPES: Record<SizeProgram, s.Shape> = { form: SignUp, decode: User, parse: User };

const PROGRAMS = Object.keys(SHAPES) as SizeProgram[];
const workloadOf = (program: SizeProgram): string => `bundle-${program}`;

function budgetOf(program: SizeProgram): number {
  const budgets = createRequire(import.meta.url)("@twoway/tools/budgets.json") as {
    gzippedBytes: Record<SizeProgram, number>;
  };
  return budgets.gzippedBytes[program];
}

export const bundleSize: Suite = {
  name: "bundle-size",
  jobs: [size],
  workloads: PROGRAMS.map((program) => ({ name: workloadOf(program) })),
  async measure(workload, _, settings) {
    const { gzippedSize, SIZE_PROGRAMS } = await import("@twoway/tools/bundle-size");
    const program = PROGRAMS.find((one) => workloadOf(one) === workload)!;
    const reader = program === "parse" ? "parse" : "decode";
    const ours = {
      contender: "twoway",
      turn: () => gzippedSize(SIZE_PROGRAMS[program], settings.twoway),
    };
    // Effect has no rule for an email address, so it has no form.
    const peers = [valibot, zodMini, sury, plainZod, ...(program === "form" ? [] : [plainEffect])]
      .filter(({ name }) => takesPart(settings, size, name))
      .map((peer) => ({
        contender: peer.name,
        turn: () => gzippedSize(applicationSource(peer, [SHAPES[program]], reader), benchFolder),
      }));
    return takeTurns(size, workload, [ours, ...peers], 1);
  },
  targets: (measurements) =>
    PROGRAMS.map((program) =>
      atMost(
        `${workloadOf(program)}, gzipped`,
        find(measurements, size.name, workloadOf(program), "twoway")?.value,
        budgetOf(program),
        formatBytes,
      ),
    ),
};
