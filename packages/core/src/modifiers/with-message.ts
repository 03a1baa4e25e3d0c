import { annotatedNode } from "./describe.js";
import { missingMessageOf } from "../codecs/object/missing-key.js";
import { describeValue, quote } from "../issues/describe-value.js";
import { builtInParams, type Draft } from "../issues/draft.js";
import type { Message } from "../issues/issue.js";
import { asCodec } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { modify } from "../model/field.js";
import { FAILED, type AnnotatedNode, type Node, type Transform } from "../model/node.js";
import type { AnyField } from "../types/codec.js";
import { isObject } from "../values/objects.js";

const CODES = ["missing", "type", "value", "union", "format", "range", "precision"] as const;

/** Messages for a codec's own issues, by their code. */
export type MessagesByCode = {
  readonly [Code in (typeof CODES)[number]]?: Message | undefined;
};

const isMessage = (value: unknown): value is Message =>
  typeof value === "string" || typeof value === "function";

function byCode(given: unknown): MessagesByCode {
  if (isMessage(given)) return { missing: given, type: given, value: given };
  const refuse = (expected: string, got: string): never => {
    throw new DefinitionError(`withMessage: expected ${expected}, got ${got}`);
  };
  if (!isObject(given))
    return refuse("a string, a function, or an object of those by code", describeValue(given));
  for (const [code, message] of Object.entries(given)) {
    if (!(CODES as readonly string[]).includes(code))
      refuse(`one of the codes ${CODES.join(", ")}`, quote(code));
    if (message !== undefined && !isMessage(message))
      refuse(`a string or a function for ${code}`, describeValue(message));
  }
  return { ...given };
}

/** `outer`, but `inner` where that is absent or gives no message. */
function over(outer: Message | undefined, inner: Message | undefined): Message | undefined {
  if (typeof outer !== "function" || inner === undefined) return outer ?? inner;
  return (issue) => outer(issue) ?? (typeof inner === "function" ? inner(issue) : inner);
}

/** An empty input gives `NaN` as its `valueAsNumber`, and form libraries make an invalid date of it. */
const isEmpty = (value: unknown): boolean =>
  value == null || value === "" || Number.isNaN(value instanceof Date ? value.getTime() : value);

/** The message for a draft, if the codec at `depth` reported it, and not a part, rule or callback. */
function messageFor(draft: Draft, depth: number, messages: MessagesByCode): Message | undefined {
  const { code, path, tagDepth = 0, node, value } = draft;
  if (path.length - tagDepth !== depth || node?.kind === "rules" || !builtInParams(draft))
    return undefined;
  // To a person, a value of no member's type is of the wrong type, and an empty one is missing.
  const message =
    messages[code as keyof MessagesByCode] ??
    (code === "union" && draft.mismatch ? messages.type : undefined);
  return message ?? ("value" in draft && isEmpty(value) ? messages.missing : undefined);
}

function messageNode(inner: Node, messages: MessagesByCode): AnnotatedNode {
  const wording =
    (transform: Transform): Transform =>
    (value, run) => {
      const { issues } = run;
      const before = issues.length;
      const result = transform(value, run);
      for (let index = before; result === FAILED && index < issues.length; index++) {
        const draft = issues[index]!;
        const message = messageFor(draft, run.depth, messages);
        // A copy, since a union may have kept the draft for another member.
        if (message !== undefined)
          issues[index] = { ...draft, ownMessage: over(message, draft.ownMessage) };
      }
      return result;
    };
  return annotatedNode(inner, {
    decode: wording(inner.decode),
    encode: wording(inner.encode),
    message: {
      missing: () => over(messages.missing, missingMessageOf(inner)),
      around: (other) => messageNode(other, messages),
    },
  });
}

/**
 * Words a codec's own `missing`, `type` and `value` issues. Those of its parts and its rules keep
 * their messages. An object gives a message for each code, and may also name `union`, `format`,
 * `range` and `precision`.
 *
 * @example
 * const price = t.withMessage(t.number, { missing: "Enter a price" }).with(t.min(0));
 * t.decodeOrThrow(t.object({ price }), {}); // throws: Enter a price
 */
export function withMessage<C extends AnyField>(codec: C, message: Message | MessagesByCode): C {
  const messages = byCode(message);
  return asCodec(modify(codec, "withMessage", (inner) => messageNode(inner, messages)));
}
