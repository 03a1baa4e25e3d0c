import {
  checkCallOptions,
  CodecError,
  isPlainObject,
  issueAt,
  notReadBack,
  valueOrThrow,
  writerOf,
} from "@twoway/core/internal";
import type { Encodable, Input, Node } from "@twoway/core/internal";
import { Editor, forgetLastMatch, holdsNoValue, lineBreakOf } from "@twoway/parser/internal";
import type { ParseOptions, StringifyOptions } from "../options.js";
import { withoutDefaults } from "./additions.js";
import { orderMaps } from "./map-order.js";
import { Merger } from "./merge.js";
import { asStored } from "./stored-versions.js";
import { parseSkippingAsync, WireValues } from "./wire-values.js";

/** The options of `updateText`. `indent` applies only to a text that has no indentation to copy. */
export interface UpdateOptions extends Omit<ParseOptions, "charset">, StringifyOptions {}

/** In well-formed JSON with comments, a slash outside a string starts one. */
function holdsComment(text: string): boolean {
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') inString = !inString;
    else if (text[at] === "\\") at++;
    else if (text[at] === "/" && !inString) return true;
  }
  return false;
}

function applyChanges(
  node: Node,
  text: string,
  before: unknown,
  after: unknown,
  wires: WireValues,
  keepsStrict = false,
): string {
  const { options } = wires;
  const editor = new Editor(text, options);
  if (keepsStrict && !holdsComment(text)) editor.commentable = false;
  const verified =
    wires.same(before, after) ||
    new Merger(editor, wires).mergeAndVerify(editor.root, node, before, after);
  orderMaps(editor, node, after, wires);
  const updated = editor.toString();
  // The limits hold for the new text too, or it could not be read again.
  valueOrThrow(parseSkippingAsync(node, updated, options));
  forgetLastMatch();
  if (verified) return updated;
  throw new CodecError([issueAt([], notReadBack(), options.locale)]);
}

/**
 * Updates a text to hold `value`, and rewrites only the parts that differ from what it decodes to.
 * Comments, layout and undeclared keys stay, and defaults are not added.
 *
 * @throws {CodecError} where the text cannot be read with the codec, or the value does not fit it.
 *
 * @example
 * const Config = t.object({ port: t.int });
 * t.updateText(Config, '{ "port": 80 } // public', { port: 443 }, { syntax: "jsonc" });
 * // => '{ "port": 443 } // public'
 */
export function updateText<C extends Encodable>(
  codec: C,
  text: string,
  value: Input<C>,
  options: UpdateOptions = {},
): string {
  checkCallOptions(options);
  const node = writerOf(codec, "updateText");
  if (typeof text !== "string") throw new TypeError("updateText: expected the text as a string");
  const wires = new WireValues(options);
  const old = valueOrThrow(parseSkippingAsync(node, text, options));
  const before = asStored(node, text, wires.ofValue(node, old), wires);
  const after = wires.ofValue(node, value);
  return wires.identical(before, after) ? text : applyChanges(node, text, before, after, wires);
}

/**
 * As `updateText`, for a config: one that holds no value yet, or only `{}`, is filled in. The value
 * is encoded at once, so the caller may change it while the text is still being read. With
 * `keepsStrict`, a text that has no comment gets none.
 */
export function configUpdater<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options: UpdateOptions,
  keepsStrict: boolean,
): (text: string) => string {
  const node = writerOf(codec, "saveConfig");
  const wires = new WireValues(options);
  const after = wires.ofValue(node, value);
  return (text) => {
    if (holdsNoValue(text, options.syntax)) {
      const lineBreak = lineBreakOf(text);
      text += `${/^\ufeff?$|[\n\r]$/.test(text) ? "" : lineBreak}{}${lineBreak}`;
    }
    const old = parseSkippingAsync(node, text, options);
    // An empty object has nothing to lose, though the codec may refuse it for the keys that it lacks.
    const unreadable = !old.ok && old.issues.some(({ code }) => /^(?:syntax|limit)$/.test(code));
    if (!old.ok && !unreadable && wires.same(wires.ofText(text), {})) {
      return applyChanges(node, text, defaultsIn(node, after, wires), after, wires, keepsStrict);
    }
    const before = asStored(node, text, wires.ofValue(node, valueOrThrow(old)), wires);
    return wires.identical(before, after)
      ? text
      : applyChanges(node, text, before, after, wires, keepsStrict);
  };
}

/** The members of a wire object that equal their defaults. */
function defaultsIn(node: Node, wire: unknown, wires: WireValues): unknown {
  const stripped = withoutDefaults(node, wire, wires);
  if (!isPlainObject(wire) || !isPlainObject(stripped)) return undefined;
  return Object.fromEntries(Object.entries(wire).filter(([key]) => !Object.hasOwn(stripped, key)));
}
