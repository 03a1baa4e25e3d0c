// The messages that a schema sets for its own type. They may depend on the input, so Zod is asked
// once a value has been refused.
import {
  annotatedNode,
  FAILED,
  replaceIssues,
  type Draft,
  type Node,
  type Run,
} from "@twoway/core/internal";
import { tidied } from "./wrappers.js";
import { secondOpinion } from "../zod/call.js";
import { atTop, checksOf, holds, isUserCheck, waits } from "../zod/facts.js";
import { payloadOf, type RawIssue, type Schema } from "../zod/internals.js";
import { draftsOf, ownMessage } from "../zod/issues.js";

/** The check that made the schema's codec an `int`. */
const integerCheckOf = (schema: Schema) =>
  checksOf(schema).find((check) => !isUserCheck(check) && check._zod.def.format?.includes("int"));

/** What the schema's type says of a value, without the issues of its parts. */
function ownIssues(schema: Schema, value: unknown): RawIssue[] {
  const payload = secondOpinion((context) => schema._zod.parse(payloadOf(value), context));
  const integer = integerCheckOf(schema);
  if (payload && !payload.issues.length) integer?._zod.check(payload);
  const own = payload?.issues.filter(({ inst }) => inst === schema || inst === integer) ?? [];
  const isTag = (issue: RawIssue): boolean =>
    issue.code === "invalid_union" && issue.path?.length === 1;
  return own
    .filter((issue) => !issue.path?.length || isTag(issue))
    .map((issue) => ({ ...issue, schema }));
}

function reworded(
  drafts: readonly Draft[],
  schema: Schema,
  value: unknown,
  run: Run,
): readonly Draft[] {
  const isKey = (draft: Draft): boolean =>
    draft.code === "unknown_key" && draft.path.length === run.depth + 1;
  const isOwn = (draft: Draft): boolean => draft.path.length === run.depth || isKey(draft);
  const isUnion = schema._zod.def.type === "union";
  if (run.hiding || !(isUnion || drafts.some(isOwn))) return drafts;
  const issues = ownIssues(schema, value);
  if (isUnion) {
    const message = issues[0] && ownMessage(issues[0], schema);
    if (message === undefined) return drafts;
    const path = [...run.path, ...((issues[0]!.path ?? []) as string[])];
    return [run.draft(undefined, { code: "union", ownMessage: message, path })];
  }
  return drafts.map((draft) => {
    const issue =
      isOwn(draft) && issues.find(({ code }) => (code === "unrecognized_keys") === isKey(draft));
    const message = issue ? ownMessage(issue, schema) : undefined;
    return message === undefined ? draft : { ...draft, ownMessage: message };
  });
}

/**
 * Zod may blame another member of a union, or another part of a tuple or record. Its issues replace
 * ours where a message would be lost, or where we have taken a delegated member for the closest.
 */
function blamedAsZodDoes(
  drafts: readonly Draft[],
  schema: Schema,
  value: unknown,
  run: Run,
): readonly Draft[] {
  const issues = secondOpinion((context) => schema._zod.parse(payloadOf(value), context))?.issues;
  if (run.hiding || !issues?.length) return drafts;
  const isLost = (issue: RawIssue): boolean => {
    const message = ownMessage(issue, schema);
    return message !== undefined && !drafts.some((draft) => draft.ownMessage === message);
  };
  const [first] = drafts;
  const isWrongMember =
    first?.path.length === run.depth && first.code === "type" && first.node?.kind === "convert";
  return isWrongMember || issues.some(isLost) ? draftsOf(issues, schema, run) : drafts;
}

type Reword = typeof reworded;

function wordedNode(inner: Node, schema: Schema, reword: Reword): Node {
  return annotatedNode(inner, {
    decode(wire, run) {
      const before = run.issues.length;
      const value = inner.decode(wire, run);
      if (value === FAILED)
        replaceIssues(run, before, (drafts) => reword(drafts, schema, wire, run));
      return value;
    },
    message: { missing: () => undefined, around: (other) => wordedNode(other, schema, reword) },
  });
}

const setsMessage = (schema: Schema): boolean =>
  !!schema._zod.def.error ||
  checksOf(schema).some((check) => !!check._zod.def.error || isUserCheck(check));

function mayBlameOtherwise(schema: Schema, codec: Node): boolean {
  const { type, error, discriminator } = schema._zod.def;
  if (type === "record") return !!error;
  if (type === "tuple") return holds(schema, setsMessage);
  if (type !== "union" || discriminator !== undefined) return false;
  return holds(schema, setsMessage) || codec.children().some(isDelegated);
}

const isDelegated = (node: Node): boolean => node.kind === "convert" && !!node.conversion.delegated;

const same = (value: unknown): unknown => value;

/** Words the issues of `inner`, the codec of a schema's type, as the schema does. */
export function withMessages(inner: Node, schema: Schema): Node {
  const { type, error } = schema._zod.def;
  const hasMessage = error || (type === "number" && integerCheckOf(schema)?._zod.def.error);
  const onlyWraps = /^(?:pipe|lazy|nullable|optional|default|prefault|catch|readonly|nonoptional)$/;
  const worded = hasMessage && !onlyWraps.test(type) ? wordedNode(inner, schema, reworded) : inner;
  // Asking Zod would start an async callback once more.
  if (!mayBlameOtherwise(schema, inner) || holds(schema, waits)) return worded;
  return tidied(wordedNode(worded, schema, blamedAsZodDoes), "zod.messages", same, true);
}

function missingNode(inner: Node, missing: () => string | undefined): Node {
  return annotatedNode(inner, {
    message: { missing, around: (other) => missingNode(other, missing) },
  });
}

/** Words the absence of a required key as the field's schema words `undefined`. */
export function withMissingMessage(inner: Node, field: Schema): Node {
  if (!atTop(field, ({ _zod }) => !!_zod.def.error)) return inner;
  return missingNode(inner, () => {
    const payload = secondOpinion((context) => field._zod.run(payloadOf(undefined), context));
    return payload?.issues.map((issue) => ownMessage(issue, field)).find(Boolean);
  });
}
