import type { RecordNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  callPlain,
  eachItem,
  enter,
  GIVE_UP,
  into,
  readApart,
  type Place,
} from "../../read/place.js";

export function readRecord(node: RecordNode, place: Place): Code {
  // Keys are decoded afterwards, since the plain path meets them in an object's order, not the text's.
  const rekeyed = node.typed === "map" || node.key.kind !== "string";
  const decodeKeys = ({ program }: Place): Code => {
    const keys = program.constant(
      "keys",
      `${program.helper("keysOnly")}(${program.reference(node)})`,
    );
    return `value = ${callPlain(program, `${keys}.decode`, "value", "depth - 1")};`;
  };
  return readApart(node, "readRecord", place, (own) => [
    enter("{"),
    "value = {};",
    "if (bytes[++at] <= 32) at = skipSpace(at);",
    "if (bytes[at] === 125) at++;",
    "else {",
    eachItem("}", [
      `const key = ${own.program.helper("readNewKey")}(at, value);`,
      "at = reader.at;",
      "let item;",
      own.read(node.value, into(own, "item")),
      rekeyed && `if (item === undefined) ${GIVE_UP}`,
      `if (key === "__proto__") ${own.program.helper("setOwn")}(value, key, item);`,
      "else value[key] = item;",
    ]),
    "}",
    rekeyed && decodeKeys(own),
  ]);
}
