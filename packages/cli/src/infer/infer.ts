import { findInputs } from "../shell/inputs.js";
import { protectInputs, writeOutput } from "../shell/output.js";
import type { ReadingOptions } from "../shell/reading.js";
import { Failure, REFUSED, SUCCESS, type Status } from "../shell/status.js";
import { checkName } from "../print/names.js";
import { inferModule } from "./infer-module.js";
import { readSamples } from "./samples.js";

export interface InferOptions extends ReadingOptions {
  readonly name: string;
  readonly out?: string;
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
