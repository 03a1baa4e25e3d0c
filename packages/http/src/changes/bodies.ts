import { quoteWhole } from "@twoway/parser/internal";
import { FORM_STYLE, type Node } from "@twoway/core/internal";
import type { Change, DiffOptions } from "@twoway/schema/internal";
import type { Body } from "../contract/body.js";
import { mayBeAbsent } from "../contract/endpoint.js";
import { essenceOf, EVENT_STREAM, isWithin } from "../wire/media-type.js";
import { judgeChange, type Versions, type CodecChanges } from "./directions.js";
import { styleChanges } from "./styles.js";
import { textChanges } from "./text-parts.js";

const isOptional = (body: Body): boolean => body.format === "json" && mayBeAbsent(body.codec);

function nameOf(body: Body): string {
  if (body.format === "json") return isOptional(body) ? "optional JSON" : "JSON";
  if (body.format === "raw") return essenceOf(body.contentType);
  if (body.format !== "events") return { none: "none", form: "a form" }[body.format];
  return body.end === undefined ? "events" : `events that end with ${quoteWhole(body.end)}`;
}

/** Whether the reader accepts the writer's kind of body, whatever their codecs are. */
function accepts(writer: Body, reader: Body): boolean {
  if (reader.format === "none") return true;
  if (writer.format === "none") return isOptional(reader);
  if (isOptional(writer) && !isOptional(reader)) return false;
  if (reader.format === "events") return writer.format === "events" && writer.end === reader.end;
  if (reader.format !== "raw") return reader.format === writer.format;
  if (writer.format === "form") return essenceOf(reader.contentType) === "*/*";
  const written = writer.format === "events" ? EVENT_STREAM : essenceOf(writer.contentType);
  return isWithin(written, reader.contentType);
}

const present = (codec: Node): Node => (codec.kind === "field" ? codec.inner : codec);

/** The changes to a body, with the client as its writer. */
export function bodyChanges(
  versions: Versions<Body>,
  codecChanges: CodecChanges,
  options: DiffOptions,
): Change[] {
  const [before, after] = versions;
  const [was, is] = [nameOf(before), nameOf(after)];
  const changes =
    was === is ? [] : [judgeChange(`the body was ${was}, and is now ${is}`, versions, accepts)];
  if (before.format !== after.format || !("codec" in before && "codec" in after)) return changes;
  const codecs = [present(before.codec), present(after.codec)] as const;
  if (before.format !== "form" || after.format !== "form") {
    return changes.concat(codecChanges(codecs, options));
  }
  const styles = [before.style ?? FORM_STYLE, after.style ?? FORM_STYLE] as const;
  return changes.concat(styleChanges(codecs, styles), textChanges(codecs, styles[1], options));
}
