import { inferModule } from "@twoway/cli/infer/infer-module";
import * as t from "twoway/browser";
import { parseJson, stringifyJson } from "twoway/parser";
import { diff, sample, toJsonSchema, type Diff } from "twoway/schema";
import type { Job, Problem, Report } from "../protocol.js";
import { describeError, loadCodec, LoadError, type Loaded } from "./load.js";
import { replay } from "./replay.js";
import { show } from "./show.js";

const LAYOUT = { indent: 2 };

function problemsOf(result: t.Result<unknown>): Problem[] {
  return (result.ok ? (result.warnings ?? []) : result.issues).map(
    ({ path, message, location }) => ({
      editor: "json",
      severity: result.ok ? "warning" : "error",
      message: `${t.formatPath(path)}: ${message}`,
      ...(location && { line: location.line, column: location.column }),
    }),
  );
}

function statusOf(result: t.Result<unknown>, name: string): string {
  const count = ({ length }: readonly unknown[], noun: string): string =>
    `${length} ${noun}${length === 1 ? "" : "s"}`;
  if (!result.ok) return `The JSON does not fit ${name}: ${count(result.issues, "issue")}.`;
  const warnings = result.warnings?.length ? `, with ${count(result.warnings, "warning")}` : "";
  return `The JSON fits ${name}${warnings}.`;
}

function showDiff({ backward, forward, changes }: Diff): string {
  const lines = changes.flatMap(({ path, message, texts = {}, undecided = [] }) => [
    "",
    `${t.formatPath(path)}: ${message}`,
    ...Object.entries(texts).map(
      ([direction, text]) => `  breaks ${direction}, for example: ${text}`,
    ),
    ...undecided.map((direction) => `  may break ${direction}`),
  ]);
  return [
    `Backward (the new codec reads old data): ${backward}`,
    `Forward (the old codec reads new data): ${forward}`,
    ...(changes.length > 0 ? lines : ["", "No changes were found."]),
  ].join("\n");
}

async function viewOf(
  job: Job,
  { codec }: Loaded,
  result: t.Result<unknown>,
): Promise<Pick<Report, "output" | "frames">> {
  switch (job.task) {
    case "schema":
      return { output: stringifyJson(toJsonSchema(codec), LAYOUT) };
    case "sample":
      return { output: t.stringify(codec, sample(codec, { seed: job.seed }), LAYOUT) };
    case "diff":
      return { output: showDiff(diff(codec, loadCodec(job.next, "next").codec)) };
    case "stream":
      return { output: "", frames: await replay(codec, job.json) };
    default:
      if (!result.ok) return { output: t.formatIssues(result.issues, { source: job.json }) };
      return {
        output:
          job.task === "value" ? show(result.value) : t.stringify(codec, result.value, LAYOUT),
      };
  }
}

function infer(json: string): Report {
  const result = t.parse(t.json, json);
  if (!result.ok)
    return { status: "Fix the JSON to infer a codec.", problems: problemsOf(result), output: "" };
  const output = inferModule([parseJson(json, { numbers: "raw" })], "Root");
  return { status: "Inferred a codec.", problems: [], output };
}

/** Checks the JSON and fills one tab. A tab that fails, as `sample` may, leaves the issues standing. */
export async function runJob(job: Job): Promise<Report> {
  let report: Report = { status: "The code cannot be run.", problems: [], output: "" };
  try {
    if (job.task === "infer") return infer(job.json);
    const loaded = loadCodec(job.code, "code");
    const result = await t.parseAsync(loaded.codec, job.json);
    report = { status: statusOf(result, loaded.name), problems: problemsOf(result), output: "" };
    return { ...report, ...(await viewOf(job, loaded, result)) };
  } catch (thrown) {
    const problem: Problem =
      thrown instanceof LoadError
        ? thrown.problem
        : { editor: "code", severity: "error", message: describeError(thrown) };
    return { ...report, problems: [...report.problems, problem] };
  }
}
