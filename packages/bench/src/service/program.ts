// Writes the program of a service, as a user of each library would, and runs it.
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { operationsSource, type Contender } from "../contenders/contender.js";
import { writeAsJavaScript, writeGenerated } from "../harness/generated.js";
import { list, quote } from "../shapes/dialect.js";
import type { Application } from "./application.js";
import type { Direction, StageReport } from "./child.js";
import { traffic } from "./traffic.js";

/** Writes the payloads and the traffic, and gives a function that writes a contender's program. */
export function programWriter(
  { routes, definitionsOf }: Application,
  stages: readonly number[],
): (contender: Contender) => string {
  const counts = routes.map(({ texts }) => texts.length);
  const damaged = routes.map((route) => route.damaged);
  const requests = traffic(counts, Math.max(...stages));
  const files = {
    payloads: writeGenerated("payloads", routes.flatMap(({ texts }) => texts).join(""), ".txt"),
    traffic: writeGenerated("traffic", new Uint8Array(requests.buffer), ".bin"),
    damaged: writeGenerated("damaged", JSON.stringify(damaged), ".json"),
  };
  const payloads = routes.flatMap(({ texts }, route) =>
    texts.map((text) => [route, Buffer.byteLength(text)]),
  );
  const child = writeAsJavaScript("child", new URL("child.ts", import.meta.url));

  return (contender) => {
    const { declarations, schemas } = definitionsOf(contender);
    const validates: Direction[] = contender.writesUnchecked ? ["read"] : ["read", "write"];
    return writeGenerated(
      `service-${contender.name}`,
      `${contender.imports}
import { serve } from ${quote(pathToFileURL(child))};
${declarations}
function reader(definition) {
${operationsSource(contender, "definition", ["parseBytes"])}
}
function writer(definition) {
${operationsSource(contender, "definition", ["stringifyBytes"])}
}
await serve({
  schemas: ${list(schemas)},
  prepare: {
    read: (definition) => reader(definition).parseBytes,
    write: (definition) => writer(definition).stringifyBytes,
  },
  validates: ${quote(contender.dialect ? validates : [])},
  stages: ${quote(stages)},
  payloads: ${quote(payloads)},
  files: ${quote(files)},
});
`,
    );
  };
}

/** Runs a program in a fresh process through its first stages. Throws if an answer is wrong. */
export function runProgram(
  path: string,
  direction: Direction,
  stageCount: number,
  nodeFlags: readonly string[] = [],
): StageReport[] {
  const command = [...nodeFlags, path, direction, String(stageCount)];
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, command, {
    encoding: "utf8",
  });
  if (status === 0) return JSON.parse(stdout);
  const cause = /^\w*Error\b.*/m.exec(stderr)?.[0];
  throw new Error(cause ?? `Its process ended with ${signal ?? `code ${status}`}`);
}
