import { toContractSnapshot } from "@twoway/http/internal";
import { toSnapshot } from "@twoway/schema/internal";
import { jsonText, protectInputs, writeOutput } from "../shell/output.js";
import { SUCCESS, type Status } from "../shell/status.js";
import { loadSubject, splitArgument, type LoadOptions } from "../load/subject.js";

export interface SnapshotOptions extends LoadOptions {
  readonly out?: string;
}

export async function snapshot(argument: string, options: SnapshotOptions): Promise<Status> {
  protectInputs(options.out, [splitArgument(argument).file]);
  const subject = await loadSubject(argument, options);
  const stored =
    subject.kind === "codec" ? toSnapshot(subject.codec) : toContractSnapshot(subject.contract);
  await writeOutput(jsonText(stored), options.out);
  return SUCCESS;
}
