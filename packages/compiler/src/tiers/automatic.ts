// The tiers that every codec gets on a server, with no `compile`: the plain path for a process's first
// calls, then tables, and generated code for the parts that are used enough.
import { FAILED, setDefaultFastCode } from "@twoway/core/internal";
import type { FastCode, JobName, Node } from "@twoway/core/internal";
import { standInsForIdleParts } from "./stand-ins.js";
import { readText } from "../tables/read/text.js";
import { existingTable, tableOf, type Table } from "../tables/table.js";
import { checkValue, decodeWire, encodeValue } from "../tables/values/calls.js";
import { writeBytes, writeText } from "../tables/write/text.js";
import type { Generate } from "../runtime/link.js";

/** Work is counted in bytes of text. A call costs this many beside its own. */
const CALL = 1024;

/** The work after which a job starts on its tables. A short script ends before it pays for warming them up. */
const WARM = 32_768;

const work: Record<JobName, number> = { read: 0, write: 0, decode: 0, encode: 0, validate: 0 };

/** What generates code for the parts that are used enough, if anything may. */
let generate: Generate | undefined;
let generatingForbidden = false;

function sizeOf(text: unknown): number {
  if (typeof text === "string") return text.length;
  return ArrayBuffer.isView(text) || text instanceof ArrayBuffer ? text.byteLength : 0;
}

/** Counts a call of a job that is not warm yet, and says whether it now is. */
function warmsUp(job: JobName, size: number): boolean {
  return (work[job] += CALL + size) >= WARM;
}

/** A wrong definition behind `lazy` has no table, and the plain path says what is wrong. */
function madeTable(node: Node): Table | undefined {
  try {
    return tableOf(node);
  } catch {
    return undefined;
  }
}

/**
 * A process that has called more codecs than this probably makes them for each request. Tables would
 * cost those more than they save, so from then on each new codec must first show that it lasts.
 */
export const USUAL_CODECS = 2000;
/** The work of four small calls. */
const TRIAL_WORK = 4096;

let codecsCalled = 0;
const workOnTrial = /*#__PURE__*/ new WeakMap<Node, number>();

function firstTable(node: Node, text: unknown): Table | undefined {
  if (codecsCalled < USUAL_CODECS) codecsCalled++;
  else {
    const done = (workOnTrial.get(node) ?? 0) + CALL + sizeOf(text);
    if (done <= TRIAL_WORK) return void workOnTrial.set(node, done);
  }
  return madeTable(node);
}

/** The table for a call, or nothing where the call is to take the plain path. */
const rootTable = (node: Node, text?: unknown): Table | undefined =>
  existingTable(node) ?? firstTable(node, text);

const automatic: FastCode = {
  parse(text, options, node, embeddingOf) {
    const table = (work.read >= WARM || warmsUp("read", sizeOf(text))) && rootTable(node, text);
    return table ? readText(table, generate, text, options, embeddingOf) : FAILED;
  },
  stringify(value, options, node) {
    const table = (work.write >= WARM || warmsUp("write", 0)) && rootTable(node);
    return table ? writeText(table, generate, value, options) : FAILED;
  },
  stringifyBytes(value, options, node) {
    const table = (work.write >= WARM || warmsUp("write", 0)) && rootTable(node);
    return table ? writeBytes(table, generate, value, options) : FAILED;
  },
  decode(wire, options, node) {
    const table = (work.decode >= WARM || warmsUp("decode", 0)) && rootTable(node);
    return table ? decodeWire(table, generate, wire, options) : FAILED;
  },
  encode(value, options, node) {
    const table = generate && rootTable(node);
    return table ? encodeValue(table, generate, value, options) : FAILED;
  },
  is(value, options, node) {
    const table = (work.validate >= WARM || warmsUp("validate", 0)) && rootTable(node);
    return table ? checkValue(table, generate, value, options) : FAILED;
  },
  countWritten(length) {
    if (work.write < WARM) work.write += length;
  },
  tierOf(job, node) {
    if (madeTable(node)?.[job]) return "generated";
    return work[job] >= WARM ? "tables" : "plain";
  },
};

/** In a process that has called more codecs than this, generated code seldom stays in the processor's cache. */
export const FEW_CODECS = 20;
/** Among that many codecs, code saves so much less that it must fall due this many times. */
export const TIMES_DUE = 5;

/**
 * `generator`, but it leaves out idle parts, and among many codecs it waits longer. `encode` does
 * not wait, since it has no tables.
 */
function patient(generator: Generate): Generate {
  const timesDue = new WeakMap<Node, number>();
  const waiting: Generate = (job, node) => {
    if (codecsCalled > FEW_CODECS && job !== "encode") {
      const times = (timesDue.get(node) ?? 0) + 1;
      if (times < TIMES_DUE) return void timesDue.set(node, times);
    }
    return generator(job, node, standInsForIdleParts());
  };
  // This carries its `builder` over.
  return Object.assign(waiting, generator);
}

/** Gives every codec the tables. With `generator`, the parts that are used enough get code too. */
export function useTiers(generator?: Generate): void {
  if (!generatingForbidden) generate ??= generator && patient(generator);
  setDefaultFastCode(automatic);
}

/** From now on only `compile` generates code, whichever entries are imported before or after. */
export function forbidGenerating(): void {
  generatingForbidden = true;
  generate = undefined;
}
