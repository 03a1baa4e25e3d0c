// The time that each command takes to write a module from a vendor's OpenAPI document, from its start to its end.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { dataPath } from "@twoway/tools/data-path";
import { benchFolder, cachePath, commandOf } from "../harness/places.js";
import { takeTurns } from "../harness/race.js";
import { takesPart, type Job, type Suite } from "../harness/suite.js";

const generation: Job = {
  name: "generate-client",
  title: "writing a client's module from an OpenAPI document",
  unit: "ms",
  baseline: "openapi-typescript",
};

/** Each document, and a path that the module must mention. */
const DOCUMENTS: Record<string, [file: string, path: string]> = {
  "openai-api": ["openai/openapi.yaml", "/chat/completions"],
  "stripe-api": ["stripe/spec3.yaml", "/v1/customers"],
  "twilio-api": ["twilio/twilio_api_v2010.json", "/Messages.json"],
};

const MOST_ROUNDS = 5;

export const generate: Suite = {
  name: "generate",
  jobs: [generation],
  workloads: Object.keys(DOCUMENTS).map((name) => ({ name, data: "apis" })),
  measure(workload, _, settings) {
    const [file, path] = DOCUMENTS[workload]!;
    const document = dataPath("apis", file);
    const out = cachePath("generate", `${workload}.ts`);
    mkdirSync(cachePath("generate"), { recursive: true });
    const peer = commandOf(
      join(benchFolder, "node_modules/openapi-typescript"),
      "openapi-typescript",
    );
    const contenders = [
      {
        contender: "twoway",
        args: [commandOf(settings.twoway, "twoway"), "generate", document, "--contract"],
      },
      { contender: "openapi-typescript", args: [peer, document], note: "writes types only" },
    ];
    const players = contenders
      .filter(({ contender }) => takesPart(settings, generation, contender))
      .map(({ args, ...player }) => ({
        ...player,
        turn() {
          rmSync(out, { force: true });
          const start = performance.now();
          execFileSync(process.execPath, [...args, "-o", out], { stdio: "pipe" });
          const elapsed = performance.now() - start;
          if (readFileSync(out, "utf8").includes(path)) return elapsed;
          throw new Error(`${player.contender} wrote a module without ${path}`);
        },
      }));
    return takeTurns(
      generation,
      workload,
      players,
      settings.quick ? 1 : Math.min(settings.rounds, MOST_ROUNDS),
    );
  },
  targets: () => [],
};
