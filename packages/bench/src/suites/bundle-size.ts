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
  title: "a five-field object codec and one reader, bundled for a browser and gzipped",
  unit: "bytes",
  baseline: "twoway",
};

/** The fields of Twoway's own size programs. */
const User = s.object({
  id: s.number,
  name: s.string,
  admin: s.boolean,
  tags: s.array(s.string),
  email: s.optional(s.string),
});

const BUDGETS = { "bundle-decode": 4000, "bundle-parse": 9000 };

export const bundleSize: Suite = {
  name: "bundle-size",
  jobs: [size],
  workloads: Object.keys(BUDGETS).map((name) => ({ name })),
  async measure(workload, _, settings) {
    const { gzippedSize, SIZE_PROGRAMS } = await import("@twoway/tools/bundle-size");
    const reader = workload === "bundle-parse" ? "parse" : "decode";
    const ours = {
      contender: "twoway",
      turn: () => gzippedSize(SIZE_PROGRAMS[reader], settings.twoway),
    };
    const peers = [valibot, zodMini, sury, plainZod, plainEffect]
      .filter(({ name }) => takesPart(settings, size, name))
      .map((peer) => ({
        contender: peer.name,
        turn: () => gzippedSize(applicationSource(peer, [User], reader), benchFolder),
      }));
    return takeTurns(size, workload, [ours, ...peers], 1);
  },
  targets: (measurements) =>
    Object.entries(BUDGETS).map(([workload, limit]) =>
      atMost(
        `${workload}, gzipped`,
        find(measurements, size.name, workload, "twoway")?.value,
        limit,
        formatBytes,
      ),
    ),
};
