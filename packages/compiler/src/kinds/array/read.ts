import type { ArrayNode, Node, TupleNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  eachItem,
  enter,
  GIVE_UP,
  into,
  readApart,
  readItem,
  SKIP_SPACE,
  skipItem,
  type ReadContext,
} from "../../read/context.js";

const NEXT = "if (bytes[++at] <= 32) at = skipSpace(at);";

function pushEach(item: Node, context: ReadContext): Code {
  return eachItem("]", [readItem(item, context), "value.push(item);"]);
}

function readSkipping(node: ArrayNode, context: ReadContext): Code {
  return readApart(node, "readArray", context, (own) => [
    enter("["),
    "const opening = at;",
    NEXT,
    "let index = 0;",
    "value = [];",
    "if (bytes[at] === 93) at++;",
    "else {",
    eachItem("]", [
      readItem(node.item, own),
      "if (reader.lastIssue < start) value.push(item);",
      `else ${skipItem(node, own)};`,
      `if (reader.lastFinding >= start) ${own.program.helper("noteItem")}(opening, index, start, shift);`,
      "index++;",
    ]),
    "}",
  ]);
}

/** A first `push` makes room for seventeen items, so the shortest arrays are made by literals. */
export function readArray(node: ArrayNode, context: ReadContext): Code {
  if (node.skipping) return readSkipping(node, context);
  return readApart(node, "readArray", context, (own) => [
    enter("["),
    "const opening = at;",
    NEXT,
    "let first, second;",
    "let count = 0;",
    "if (bytes[at] === 93) at++;",
    "else {",
    eachItem("]", [
      readItem(node.item, own),
      `if (reader.lastFinding >= start) ${own.program.helper("noteItem")}(opening, count, start, shift);`,
      "if (++count > 3) value.push(item);",
      "else if (count === 1) first = item;",
      "else if (count === 2) second = item;",
      "else value = [first, second, item];",
    ]),
    "}",
    "if (count < 3) value = count === 0 ? [] : count === 1 ? [first] : [first, second];",
  ]);
}

export function readTuple(node: TupleNode, context: ReadContext): Code {
  const { items, rest } = node;
  const names = items.map((_, index) => `item${index}`);
  return readApart(node, "readTuple", context, (own) => [
    enter("["),
    NEXT,
    items.map((item, index) => [
      index > 0 && [`if (bytes[at] !== 44) ${GIVE_UP}`, NEXT],
      `let ${names[index]};`,
      own.read(item, into(own, names[index]!)),
      SKIP_SPACE,
    ]),
    `value = [${names.join(", ")}];`,
    "if (bytes[at] === 93) at++;",
    rest
      ? [
          "else {",
          items.length > 0 && [`if (bytes[at] !== 44) ${GIVE_UP}`, NEXT],
          pushEach(rest, own),
          "}",
        ]
      : `else ${GIVE_UP}`,
  ]);
}
