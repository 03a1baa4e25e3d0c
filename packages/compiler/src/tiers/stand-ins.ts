// One codec can lead to thousands of others, as a union of all events does, or a resource of a large
// API. Generating them all would stop the process for a third of a second. So a busy codec's code calls
// a stand-in for each part that is seldom used. That runs the part's table, which gets code when it is due.
import { FAILED, type JobName, type Node } from "@twoway/core/internal";
import type { GeneratedFunction, StandIns } from "../runtime/link.js";
import type { Call } from "../runtime/transform/call.js";
import { readValue } from "../tables/read/value.js";
import { tableOf, USES_BEFORE_CODE, type Table } from "../tables/table.js";
import { hasEncoder } from "../tables/values/calls.js";
import { decodeValue } from "../tables/values/decode.js";
import { isValid } from "../tables/values/validate.js";
import { writeValue } from "../tables/write/value.js";

const BY_TABLE: Record<JobName, (table: Table) => GeneratedFunction> = {
  read: (table) => (at: number, depth: number) => readValue(table, at, depth),
  write: (table) => (at: number, value: unknown, depth: number, call: Call) =>
    writeValue(table, at, value, depth, call),
  decode: (table) => (wire: unknown, depth: number, call: Call) =>
    decodeValue(table, wire, depth, call),
  validate: (table) => (value: unknown, depth: number, call: Call) =>
    isValid(table, value, depth, call) ? value : FAILED,
  encode: (table) => (value: unknown, depth: number, call: Call) =>
    hasEncoder(table, call.generate)
      ? table.encode!(value, depth, call)
      : call.accept(table.node.encode(value, call.runAt(depth, false))),
};

/** A function that does a job for a codec as its generated code would, but by its table. */
export const standInFor = (job: JobName, node: Node): GeneratedFunction =>
  BY_TABLE[job](tableOf(node));

/** This many parts are generated whatever their use, so a small codec stays in one piece. */
const ALWAYS_GENERATED = 30;

/** A part is busy once it has had a tenth of the uses that earn it code. */
const isBusy = (table: Table): boolean => table.countdown < USES_BEFORE_CODE * 0.9;

/** The stand-ins for the code of one codec. A part that has code already is its own stand-in. */
export function standInsForIdleParts(): StandIns {
  let parts = 0;
  return (job, node) => {
    if (++parts <= ALWAYS_GENERATED) return undefined;
    const table = tableOf(node);
    return table[job] ?? (isBusy(table) ? undefined : standInFor(job, node));
  };
}
