// Reads problem details as the codec `problem` does. Every client needs this, and that codec would
// bring unions, records, defaults and fallbacks into its bundle.
import * as t from "@twoway/core/internal";
import { parsePlain } from "@twoway/json/internal";
import { issueCodec, type Problem } from "../contract/problem.js";
import type { Bytes } from "../wire/bytes.js";

/** A leaf with its own way to decode. The fast tiers go by kind, so only the plain path may run it. */
const leaf = (decode: t.Node["decode"]): t.Node =>
  t.define<t.LeafNode>({ kind: "unknown", decode, encode: decode });

/** An optional member that counts as absent where it does not fit. */
function ignorable(codec: t.AnyCodec): t.AnyField {
  const { decode } = t.nodeOf(codec, "problem");
  const forgiving = leaf((wire, run) => {
    const before = run.issues.length;
    const value = decode(wire, run);
    t.replaceIssues(run, before, () => []);
    return value === t.FAILED ? undefined : value;
  });
  return t.optional(t.asCodec<t.AnyCodec>(forgiving));
}

/** Problem details, and whether their text has members that they lack. */
export interface ReadProblem {
  readonly details: Problem;
  readonly isExtended: boolean;
}

function problemReader(): t.Node {
  const int = t.nodeOf(t.int, "problem");
  const pathKey = leaf((wire, run) => (typeof wire === "string" ? wire : int.decode(wire, run)));
  const issue = issueCodec(t.asCodec(pathKey), t.object({}, { unknownKeys: "keep" }));
  const text = ignorable(t.string);
  const members = t.object({
    type: text,
    title: text,
    status: ignorable(t.int),
    detail: text,
    instance: text,
    issues: ignorable(t.array(issue)),
  });
  const { decode } = t.nodeOf(members, "problem");
  return leaf((wire, run) => {
    const given = decode(wire, run) as Partial<Problem> | typeof t.FAILED;
    if (given === t.FAILED) return given;
    const { issues = [] } = given;
    const details = { type: "about:blank", title: "", status: 0, ...given, issues };
    const isExtended = Object.keys(wire as object).some((key) => !Object.hasOwn(details, key));
    return { details, isExtended } satisfies ReadProblem;
  });
}

let reader: t.Node | undefined;

/** Gives `undefined` where `problem` would refuse the text. */
export function readProblem(input: Bytes | string): ReadProblem | undefined {
  const result = parsePlain<ReadProblem>((reader ??= problemReader()), input);
  return result.ok ? result.value : undefined;
}
