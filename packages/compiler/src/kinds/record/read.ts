import type { RecordNode } from "@twoway/core/internal";
import { isRekeyed } from "../../plans/records.js";
import type { Code } from "../../program/print.js";
import {
  callPlain,
  eachItem,
  enter,
  GIVE_UP,
  readApart,
  readItem,
  skipItem,
  type ReadContext,
} from "../../read/context.js";

export function readRecord(node: RecordNode, context: ReadContext): Code {
  // Keys are decoded afterwards, since the plain path meets them in an object's order, not the text's.
  const isMap = node.typed === "map";
  const rekeyed = isRekeyed(node);
  const skips = !!node.skipping;
  const decodeKeys = ({ program }: ReadContext): Code => {
    const keys = program.constant(
      "keys",
      `${program.helper("keysOnly")}(${program.reference(node)})`,
    );
    if (isMap) return `value = ${program.helper("decodeMap")}(${keys}, value, order, depth - 1);`;
    return `value = ${callPlain(program, `${keys}.decode`, "value", "depth - 1")};`;
  };
  return readApart(node, "readRecord", context, (own) => [
    enter("{"),
    (rekeyed || skips) && "const opening = at;",
    "value = {};",
    isMap && "const order = [];",
    "if (bytes[++at] <= 32) at = skipSpace(at);",
    "if (bytes[at] === 125) at++;",
    "else {",
    eachItem("}", [
      `const key = ${own.program.helper("readNewKey")}(at, value);`,
      "at = reader.at;",
      readItem(node.value, own),
      skips && `if (reader.lastIssue >= start) item = ${skipItem(node, own)};`,
      rekeyed && `if (item === undefined) ${GIVE_UP}`,
      `${own.program.helper("setOwn")}(value, key, item);`,
      isMap && "order.push(key);",
    ]),
    "}",
    rekeyed && [!skips && `if (reader.lastFinding > opening) ${GIVE_UP}`, decodeKeys(own)],
    skips && `if (reader.lastFinding > opening) ${own.program.helper("withoutSkipped")}(value);`,
  ]);
}
