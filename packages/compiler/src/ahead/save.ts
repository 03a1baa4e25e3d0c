// The source that `link` takes.
import type { JobName, Node } from "@twoway/core/internal";
import { jobs } from "../jobs.js";
import { generate } from "../program/job.js";
import { quote } from "../program/quote.js";
import { EDITION } from "./edition.js";
import { survey } from "./survey.js";

/** The export of `twoway/ahead` that holds each job's helpers. */
const RUNTIMES: Readonly<Record<JobName, string>> = {
  read: "readRuntime",
  write: "writeRuntime",
  decode: "transformRuntime",
  encode: "transformRuntime",
  validate: "transformRuntime",
};

/**
 * An expression for the `Saved` code of a codec, in a module that imports `twoway/ahead` as `ahead`.
 * `name` is for warnings. An infinite codec gives nothing.
 */
export function save(root: Node, name: string, wanted: readonly JobName[]): string | undefined {
  const found = survey(root);
  if (!found) return undefined;
  const indexes = new Map(found.nodes.map((node, index) => [node, index]));
  const saved = wanted.map((job) => {
    const { source, references } = generate(jobs[job], root);
    const routes = references.map(({ node, members }) => {
      const index = indexes.get(node);
      if (index === undefined)
        throw new Error("generated code refers to a node that is not in the codec");
      return `[${[index, ...members].map(quote).join(", ")}]`;
    });
    const body = source.replace(/^(?=.)/gm, "      ");
    return `    ${job}: [ahead.${RUNTIMES[job]}, [${routes.join(", ")}], (runtime, references) => {\n${body}    }],`;
  });
  return [
    "{",
    `  name: ${quote(name)},`,
    `  edition: ${quote(EDITION)},`,
    `  fingerprint: ${quote(found.fingerprint)},`,
    "  jobs: {",
    ...saved,
    "  },",
    "}",
  ].join("\n");
}
