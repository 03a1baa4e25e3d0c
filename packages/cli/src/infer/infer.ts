import { findInputs } from "../shell/inputs.js";
import { protectInputs, writeOutput } from "../shell/output.js";
import type { ReadingOptions } from "../shell/reading.js";
import { Failure, REFUSED, SUCCESS, type Status } from "../shell/status.js";
import { printModule } from "../print/module.js";
import { checkName } from "../print/names.js";
import { definitionsOf } from "./define.js";
import { mergeRepeats } from "./merge.js";
import { observe } from "./observe.js";
import { readSamples } from "./samples.js";

export interface InferOptions extends ReadingOptions {
  readonly name: string;
  readonly out?: string;
}

/**
 * The source code of a module whose codec `name` accepts every sample. Numbers must be
 * `RawNumber`s.
 */
export function inferModule(samples: readonly unknown[], name: string): string {
  const { type, objects } = observe(samples, name);
  mergeRepeats(objects);
  return printModule(definitionsOf(type, name));
}

export async function infer(patterns: readonly string[], options: InferOptions): Promise<Status> {
  const { name, out } = options;
  checkName(name);
  const inputs = await findInputs(patterns, options.syntax);
  protectInputs(
    out,
    inputs.flatMap(({ file }) => file ?? []),
  );
  const samples: unknown[][] = [];
  for (const input of inputs) samples.push(await readSamples(input, options));
  if (samples.every(({ length }) => length === 0))
    throw new Failure("the input holds no samples", REFUSED);
  await writeOutput(inferModule(samples.flat(), name), out);
  return SUCCESS;
}
