import {
  checkCallOptions,
  CodecError,
  isPlainObject,
  issueAt,
  nodeOf,
  notReadBack,
  valueOrThrow,
} from "@twoway/core/internal";
import type { AnyField, Input, Node } from "@twoway/core/internal";
import { Editor, forgetLastMatch, holdsNoValue, lineBreakOf } from "@twoway/parser/internal";
import type { ParseOptions, StringifyOptions } from "../options.js";
import { withoutDefaults } from "./additions.js";
import { orderMaps } from "./map-order.js";
import { Merger } from "./merge.js";
import { parseNow, Wires } from "./wires.js";

/** The options of `updateText`. `indent` serves only a text that shows no indentation. */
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

function carry(
  node: Node,
  text: string,
  before: unknown,
  after: unknown,
  wires: Wires,
  keepsStrict = false,
): string {
  const { options } = wires;
  const editor = new Editor(text, options);
  if (keepsStrict && !holdsComment(text)) editor.commentable = false;
  const settled =
    wires.same(before, after) || new Merger(editor, wires).settle(editor.root, node, before, after);
  orderMaps(editor, node, after, wires);
  const updated = editor.toString();
  // The limits hold for the new text too, or it could not be read again.
  valueOrThrow(parseNow(node, updated, options));
  forgetLastMatch();
  if (settled) return updated;
  throw new CodecError([issueAt([], notReadBack())]);
}

/**
 * The text with only that rewritten in which `value` differs from what the text decodes to.
 * Comments, layout and undeclared keys stay, and defaults are not added.
 *
 * @throws {CodecError} where the text cannot be read with the codec, or the value does not fit it.
 */
export function updateText<C extends AnyField>(
  codec: C,
  text: string,
  value: Input<C>,
  options: UpdateOptions = {},
): string {
  checkCallOptions(options);
  const node = nodeOf(codec, "updateText");
  if (typeof text !== "string") throw new TypeError("updateText: expected the text as a string");
  const wires = new Wires(options);
  const before = wires.ofValue(node, valueOrThrow(parseNow(node, text, options)));
  const after = wires.ofValue(node, value);
  return wires.identical(before, after) ? text : carry(node, text, before, after, wires);
}

/**
 * As `updateText`, for a config: one that holds no value yet, or only `{}`, is filled in. The value
 * is encoded at once, so the caller may change it while the text is still being read. With
 * `keepsStrict`, a text that has no comment gets none.
 */
export function configUpdater<C extends AnyField>(
  codec: C,
  value: Input<C>,
  options: UpdateOptions,
  keepsStrict: boolean,
): (text: string) => string {
  const node = nodeOf(codec, "saveConfig");
  const wires = new Wires(options);
  const after = wires.ofValue(node, value);
  return (text) => {
    if (holdsNoValue(text, options.syntax)) {
      const lineBreak = lineBreakOf(text);
      text += `${/^\ufeff?$|[\n\r]$/.test(text) ? "" : lineBreak}{}${lineBreak}`;
    }
    const old = parseNow(node, text, options);
    // An empty object has nothing to lose, though the codec may refuse it for the keys that it lacks.
    const unreadable = !old.ok && old.issues.some(({ code }) => /^(?:syntax|limit)$/.test(code));
    if (!old.ok && !unreadable && wires.same(wires.ofText(text), {})) {
      return carry(node, text, defaultsIn(node, after, wires), after, wires, keepsStrict);
    }
    const before = wires.ofValue(node, valueOrThrow(old));
    return wires.identical(before, after)
      ? text
      : carry(node, text, before, after, wires, keepsStrict);
  };
}

/** The members of a wire object that go without saying. */
function defaultsIn(node: Node, wire: unknown, wires: Wires): unknown {
  const lean = withoutDefaults(node, wire, wires);
  if (!isPlainObject(wire) || !isPlainObject(lean)) return undefined;
  return Object.fromEntries(Object.entries(wire).filter(([key]) => !Object.hasOwn(lean, key)));
}
