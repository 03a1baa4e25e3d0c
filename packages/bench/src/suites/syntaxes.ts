import { deepStrictEqual } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dataPath } from "@twoway/tools/data-path";
import type * as Parser from "twoway/parser";
import { atMost, find } from "../harness/figures.js";
import { builtEntry } from "../harness/places.js";
import { race } from "../harness/race.js";
import type { Job, Measurement, Suite } from "../harness/suite.js";
import { makeOrders } from "../workloads/orders.js";
import { flatCopy } from "../workloads/workload.js";

interface SyntaxJob extends Job {
  readonly name: "jsonc" | "json5";
  /** The most time that Twoway may take, as a share of the baseline's. */
  readonly limit: number;
}

const jobs: SyntaxJob[] = [
  { name: "jsonc", title: "read JSONC", unit: "ms", baseline: "jsonc-parser", limit: 1 },
  { name: "json5", title: "read JSON5", unit: "ms", baseline: "json5", limit: 0.2 },
];

const workloads = [{ name: "configs", data: "configs" }, { name: "orders-indented" }];

/** JSON5 reads all the files, and JSONC those that are not JSON5. */
function configs(syntax: SyntaxJob["name"]): string[] {
  return readdirSync(dataPath("configs"), { recursive: true, encoding: "utf8" })
    .filter((name) => (syntax === "json5" ? /\.json[c5]?$/ : /\.jsonc?$/).test(name))
    .map((name) => readFileSync(dataPath("configs", name), "utf8"));
}

export const syntaxes: Suite<SyntaxJob> = {
  name: "syntaxes",
  jobs,
  workloads,
  async measure(workload, chosen, settings) {
    const { parseJson }: typeof Parser = await import(builtEntry(settings.twoway, "./parser"));
    const jsonc = await import("jsonc-parser");
    const { default: json5 } = await import("json5");
    const peers = {
      jsonc: (text: string): unknown => jsonc.parse(text, [], { allowTrailingComma: true }),
      json5: (text: string): unknown => json5.parse(text),
    };
    const orders = (syntax: SyntaxJob["name"]) => {
      const text = (syntax === "json5" ? json5 : JSON).stringify(makeOrders(1000), undefined, 2);
      return [flatCopy(text)];
    };

    const measurements: Measurement[] = [];
    for (const job of chosen) {
      const texts = (workload === "configs" ? configs : orders)(job.name);
      const entrant = (contender: string, read: (text: string) => unknown) => ({
        contender,
        prepare() {
          deepStrictEqual(texts.map(read), texts.map(peers.json5));
          return () => texts.map(read);
        },
      });
      const entrants = [
        entrant(job.baseline, peers[job.name]),
        entrant("twoway", (text) => parseJson(text, { syntax: job.name })),
      ];
      measurements.push(...(await race(job, workload, entrants, settings)));
    }
    return measurements;
  },
  targets: (all) =>
    jobs.flatMap(({ name, baseline, limit }) =>
      workloads.map((workload) =>
        atMost(
          `${name} on ${workload.name}, against ${baseline}`,
          find(all, name, workload.name, "twoway")?.ratio,
          limit,
        ),
      ),
    ),
};
