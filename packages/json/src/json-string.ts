import {
  A_STRING_OF_JSON,
  Abort,
  asCodec,
  define,
  FAILED,
  modify,
  swapSideTable,
  takesAsTyped,
  unreadableString,
  type AnyField,
  type Node,
  type QuotedCodec,
  type QuotedNode,
  type Run,
} from "@twoway/core/internal";
import { JsonSyntaxError } from "@twoway/parser/internal";
import type { ParseOptions, StringifyOptions } from "./options.js";
import { ParsedText } from "./read/parsed-text.js";
import { encodeToText } from "./write/wire-text.js";

function parseInside(text: string, run: Run): ParsedText {
  const options: ParseOptions = { ...run.options, syntax: "json" };
  return new ParsedText(text, options, { path: run.keys.slice(0, run.depth) });
}

/**
 * While a union tries its members, they all get the same objects from the same string. Unions
 * inside it can then recall what they decided, where they would otherwise take exponential time.
 */
function parseOnce(text: string, run: Run): ParsedText {
  const { decisions } = run;
  if (!decisions) return parseInside(text, run);
  const holder = run.holders[run.depth - 1] ?? run.root;
  const byHolder = decisions.get(parseOnce) ?? new Map<object, unknown>();
  const byKeyAndText = (byHolder.get(holder) ?? new Map()) as Map<string, ParsedText>;
  decisions.set(parseOnce, byHolder.set(holder, byKeyAndText));
  const cacheKey = `${run.keys[run.depth - 1]}\0${text}`;
  if (!byKeyAndText.has(cacheKey)) byKeyAndText.set(cacheKey, parseInside(text, run));
  return byKeyAndText.get(cacheKey)!;
}

function reportSyntax(error: JsonSyntaxError, node: Node, run: Run): typeof FAILED {
  const report = unreadableString(error);
  if (report.code === "limit") throw new Abort(run.draft(node, report));
  return run.fail(node, report);
}

function jsonStringNode(inner: Node): Node {
  const node: QuotedNode = define<QuotedNode>(
    {
      kind: "quoted",
      role: "quoting",
      content: "json",
      inner,
      around: jsonStringNode,
      decode(wire, run) {
        if (typeof wire !== "string") {
          if (takesAsTyped(inner, wire, run)) return inner.decode(wire, run);
          return run.mismatch(node, A_STRING_OF_JSON, wire);
        }
        let parsed: ParsedText;
        try {
          parsed = parseOnce(wire, run);
        } catch (error) {
          if (!(error instanceof JsonSyntaxError)) throw error;
          return reportSyntax(error, node, run);
        }
        const outer = swapSideTable(run, parsed);
        try {
          return inner.decode(parsed.value, run);
        } finally {
          swapSideTable(run, outer);
        }
      },
      encode(value, run) {
        const { sortKeys } = run.options as StringifyOptions;
        return encodeToText(() => inner.encode(value, run), run, { sortKeys });
      },
    },
    [inner],
  );
  return node;
}

/**
 * JSON inside a string, as message queues and some APIs nest it. Numbers in it stay exact. An
 * issue's path leads on into it, and the location is the string's.
 *
 * @example
 * const Message = t.object({ body: t.jsonString(t.object({ id: t.int })) });
 * t.decodeOrThrow(Message, { body: '{"id":7}' }); // => { body: { id: 7 } }
 */
export function jsonString<C extends AnyField>(codec: C): QuotedCodec<C> {
  return asCodec(modify(codec, "jsonString", jsonStringNode));
}
