// A typed value that a definition supplies: a default or a fallback.
import { jsonNode } from "../codecs/any-json.js";
import { formatPath } from "../issues/format-path.js";
import { attempt } from "../model/call.js";
import { DefinitionError } from "../model/definition-error.js";
import { checkEarly } from "../model/early-check.js";
import { complete } from "../model/forks.js";
import { FAILED, type Node } from "../model/node.js";
import { oneWayIn } from "../model/one-way.js";
import { Run } from "../model/run.js";
import { ASYNC, CALLBACK, DEFERRED } from "../model/traits.js";
import { wordAll } from "../model/word.js";

/**
 * Whether a value can be checked against the codec at definition time, without running user code.
 */
export const isCheckedAtOnce = (codec: Node): boolean =>
  !(codec.traits & (DEFERRED | CALLBACK | ASYNC));

/** Throws if the value does not fit the codec, where that can be checked at definition time. */
export function checkGiven(what: string, value: unknown, codec: Node): void {
  const run = new Run();
  if (!(codec.traits & (CALLBACK | ASYNC))) checkEarly(() => attempt(codec, "encode", value, run));
  if (!run.issues.length) return;
  // A getter or `lazy` may hold a secret, and it is too early to look.
  const waits = codec.traits & DEFERRED;
  const drafts = run.issues.map((draft) =>
    waits ? { ...draft, node: undefined, hidden: true } : draft,
  );
  const issues = wordAll(drafts, waits ? jsonNode : codec, run).map(
    ({ path, message }) => (path.length ? `${formatPath(path)}: ` : "") + message,
  );
  throw new DefinitionError(`${what} does not fit its codec: ${issues.join("; ")}`);
}

/** A fresh deep copy of an `Input`, with the defaults inside it filled. A primitive is itself. */
export function freshValue(value: unknown, codec: Node, run: Run, checked: boolean): unknown {
  if ((typeof value === "object" && value !== null) || oneWayIn(codec))
    return complete(codec, value, run, false);
  return checked || codec.encode(value, run) !== FAILED ? value : FAILED;
}
