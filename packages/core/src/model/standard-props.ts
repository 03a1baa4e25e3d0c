import { decodeNode, decodeNodeAsync } from "./call.js";
import type { Node } from "./node.js";
import type { Options } from "./options.js";
import { traitsOf } from "./traits-of.js";
import { ASYNC } from "./traits.js";
import type { Result } from "../issues/issue.js";
import type { StandardProps, StandardResult } from "../types/standard.js";

export function toStandardResult<T>(result: Result<T>): StandardResult<T> {
  return result.ok ? { value: result.value } : { issues: result.issues };
}

/** The `~standard` member of a schema that runs `validate`. */
export function standardOf<In, Out>(
  validate: StandardProps<In, Out>["validate"],
): StandardProps<In, Out> {
  return Object.freeze({ version: 1, vendor: "twoway", validate });
}

/** The `~standard` member that decodes. It gives a promise only for a codec with async rules. */
export function standardProps<In, Out>(node: Node, options?: Options): StandardProps<In, Out> {
  return standardOf((wire) =>
    traitsOf(node) & ASYNC
      ? decodeNodeAsync<Out>(node, wire, options).then(toStandardResult)
      : toStandardResult(decodeNode<Out>(node, wire, options)),
  );
}
