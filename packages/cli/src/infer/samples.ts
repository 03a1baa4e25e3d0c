import { formatPath, type Issue } from "@twoway/core/internal";
import { formatIssues } from "@twoway/json/internal";
import {
  JsonSyntaxError,
  LineSplitter,
  parseJson,
  shiftLocation,
  type ParseJsonOptions,
} from "@twoway/parser/internal";
import { issueOf, withFlags } from "../shell/advice.js";
import { readBytes, type Input } from "../shell/inputs.js";
import { parseOptionsFor, readWhole, type ReadingOptions } from "../shell/reading.js";
import { Failure, REFUSED } from "../shell/status.js";
import { hasColor } from "../shell/terminal.js";
import { typeOf, type SampleObject } from "./values.js";

/**
 * Finds NaN or an infinity, which JSON5 allows and no codec accepts. The parser gives them as
 * doubles, and every other number as a `RawNumber`.
 */
function pathOfNonFinite(value: unknown): (string | number)[] | undefined {
  if (typeof value === "number") return [];
  if (typeOf(value) !== "array" && typeOf(value) !== "object") return undefined;
  for (const [key, item] of Array.isArray(value)
    ? value.entries()
    : Object.entries(value as SampleObject)) {
    const path = pathOfNonFinite(item);
    if (path) return [key, ...path];
  }
  return undefined;
}

function itemsAt(root: unknown, { name }: Input, at: NonNullable<ReadingOptions["at"]>): unknown[] {
  const found = at.reduce<unknown>((value, key) => {
    const holds = typeOf(value) === (typeof key === "number" ? "array" : "object");
    return holds && Object.hasOwn(value as SampleObject, key)
      ? (value as SampleObject)[key]
      : undefined;
  }, root);
  if (Array.isArray(found)) return found;
  throw new Failure(`${name} has no array at ${formatPath(at)}`, REFUSED);
}

/** Splits NDJSON exactly as `check` does. */
function readLines(source: Uint8Array, options: ParseJsonOptions): unknown[] {
  const lines = new LineSplitter(options);
  const samples: unknown[] = [];
  for (const feed of [() => lines.window.push(source), () => lines.window.finish()]) {
    for (const pieces = feed(); !pieces.next().done;) {
      while (lines.next()) {
        const text = lines.text();
        try {
          samples.push(parseJson(text, options));
        } catch (error) {
          if (!(error instanceof JsonSyntaxError)) throw error;
          throw Object.assign(error, {
            location: shiftLocation(error.location, lines.window.location()),
          });
        }
      }
    }
  }
  return samples;
}

async function readYaml(input: Input, options: ReadingOptions): Promise<unknown[]> {
  const { YamlFile } = await import("../yaml/yaml-file.js");
  const file = new YamlFile(input.name, await readWhole(input, options), options);
  const reading = { ...parseOptionsFor(input, options), numbers: "raw" as const };
  function fail(issue: Issue): never {
    const details = file.format(withFlags(issue, input, false), hasColor(process.stderr));
    throw new Failure(`cannot read ${input.name}`, REFUSED, details);
  }
  return [...file.documents()].flatMap((document) => {
    if (!document.ok) fail(document.issues[0]!);
    try {
      const sample = parseJson(document.json, reading);
      return options.at ? itemsAt(sample, input, options.at) : [sample];
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
      return fail(document.relocate(issueOf(error)));
    }
  });
}

/**
 * The samples in an input: the whole text, each line of NDJSON, each document of YAML, or each item
 * at `--at`.
 */
export async function readSamples(input: Input, options: ReadingOptions): Promise<unknown[]> {
  if (input.syntax === "yaml") return readYaml(input, options);
  const reading = { ...parseOptionsFor(input, options), numbers: "raw" as const };
  const source = await (input.syntax === "ndjson"
    ? readBytes(input.file)
    : readWhole(input, options));
  let samples: unknown[];
  try {
    samples = input.syntax === "ndjson" ? readLines(source, reading) : [parseJson(source, reading)];
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const issue = withFlags(issueOf(error), input, false);
    const color = hasColor(process.stderr);
    const details = formatIssues([issue], {
      source,
      charset: options.charset,
      file: input.name,
      color,
    });
    throw new Failure(`cannot read ${input.name}`, REFUSED, details);
  }
  const path = reading.syntax === "json" ? undefined : pathOfNonFinite(samples[0]);
  if (path)
    throw new Failure(
      `${input.name} has NaN or an infinity at ${formatPath(path)}, which no codec accepts`,
      REFUSED,
    );
  return options.at ? itemsAt(samples[0], input, options.at) : samples;
}
