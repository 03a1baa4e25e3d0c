import type { Report } from "../issues/draft.js";
import type { Result } from "../issues/issue.js";
import type { Node } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { conclude } from "../operations/call.js";

/** The result for a source that cannot be read at all. */
export function refuseSource<T>(node: Node, report: Report, options?: Options): Result<T> {
  const run = new Run(options);
  return conclude(node, run.fail(node, report), run);
}
