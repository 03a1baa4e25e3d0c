// The fast code of a codec that asks for the top tier at once: from `compile`, or from a saved module.
import { FAILED, fastCodeOf } from "@twoway/core/internal";
import type { FastCode, JobName, Node, Tier } from "@twoway/core/internal";
import type { Generate } from "../runtime/link.js";
import { newTable, promote, tableOf, type Table } from "../tables/table.js";

/** One operation, run on a codec's table: `readText`, `writeText` and so on. */
export type Frame = (
  table: Table,
  generate: Generate | undefined,
  input: unknown,
  options: never,
  embeddingOf: never,
) => unknown;

type Operation = Exclude<keyof FastCode, "tierOf" | "countWritten">;

/** The operations that a job provides. */
export type Frames = { readonly [Name in Operation]?: Frame };

/** How a job gets its operations and its code. */
export interface EagerJob {
  readonly frames: Frames;
  readonly generate: Generate;
}

/** A job that has been started: a table of its own, which holds the code if there is any. */
interface Started extends EagerJob {
  readonly table: Table;
}

/**
 * Fast code that asks `jobOf` for each job at its first use. Where that gives nothing, the job runs
 * as it does for `root` itself.
 */
export function eagerCode(root: Node, jobOf: (job: JobName) => EagerJob | undefined): FastCode {
  const started = new Map<JobName, Started | undefined>();

  function start(job: JobName): Started | undefined {
    if (started.has(job)) return started.get(job);
    let result: Started | undefined;
    try {
      const given = jobOf(job);
      result = given && { ...given, table: newTable(tableOf(root).node) };
      if (result) promote(result.table, job, result.generate);
    } catch {
      // A wrong definition, or too little stack. The plain path says so, if the call gets that far.
      result = undefined;
    }
    started.set(job, result);
    return result;
  }

  function member<Name extends Operation>(job: JobName, name: Name): FastCode[Name] {
    let own: Started | undefined;
    let frame: Frame | undefined;
    const call = (input: unknown, options: never, _: Node, embeddingOf: never): unknown => {
      if ((frame ??= (own = start(job))?.frames[name]))
        return frame(own!.table, own!.generate, input, options, embeddingOf);
      const other = fastCodeOf(root);
      return other ? (other[name] as typeof call)(input, options, root, embeddingOf) : FAILED;
    };
    return call as FastCode[Name];
  }

  return Object.freeze({
    parse: member("read", "parse"),
    stringify: member("write", "stringify"),
    stringifyBytes: member("write", "stringifyBytes"),
    decode: member("decode", "decode"),
    encode: member("encode", "encode"),
    is: member("validate", "is"),
    tierOf(job: JobName, node: Node): Tier {
      const own = start(job);
      if (!own) return fastCodeOf(root)?.tierOf(job, node.fastCode ? root : node) ?? "plain";
      return own.table[job] ? "generated" : job === "encode" ? "plain" : "tables";
    },
  });
}
