import type { LeafNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { readBy, type Place } from "../../read/place.js";

export function readAnyJson({ kind }: LeafNode, place: Place): Code {
  return readBy(`${place.program.helper("readAny")}(at, depth, ${kind === "json"})`, place);
}
