import { quoteWhole } from "@twoway/parser/internal";
import { FORM_STYLE, type Node } from "@twoway/core/internal";
import type { Change, DiffOptions } from "@twoway/schema/internal";
import type { Body } from "../contract/body.js";
import { mayBeAbsent } from "../contract/endpoint.js";
import { limitsOf, PART_LIMITS } from "../contract/form-options.js";
import { essenceOf, EVENT_STREAM, isWithin } from "../wire/media-type.js";
import { judgeChange, type Versions, type CodecChanges } from "./directions.js";
import { styleChanges } from "./styles.js";
import { textChanges } from "./text-parts.js";

const isOptional = (body: Body): boolean => body.format === "json" && mayBeAbsent(body.codec);

function nameOf(body: Body): string {
  if (body.format === "json") return isOptional(body) ? "optional JSON" : "JSON";
  if (body.format === "raw") return essenceOf(body.contentType);
  if (body.format !== "events") return { none: "none", form: "a form" }[body.format];
  const kind = body.named ? "named events" : "events";
  return body.end === undefined ? kind : `${kind} that end with ${quoteWhole(body.end)}`;
}

/** Whether the reader accepts the writer's kind of body, whatever their codecs are. */
function accepts(writer: Body, reader: Body): boolean {
  if (reader.format === "none") return true;
  if (writer.format === "none") return isOptional(reader);
  if (isOptional(writer) && !isOptional(reader)) return false;
  if (reader.format === "events") {
    return (
      writer.format === "events" && writer.end === reader.end && !writer.named === !reader.named
    );
  }
  if (reader.format !== "raw") return reader.format === writer.format;
  if (writer.format === "form") return essenceOf(reader.contentType) === "*/*";
  const written = writer.format === "events" ? EVENT_STREAM : essenceOf(writer.contentType);
  return isWithin(written, reader.contentType);
}

const present = (codec: Node): Node => (codec.kind === "field" ? codec.inner : codec);

/** A client skips the events that it does not know, so a name that only one side has breaks nothing. */
function namedEventChanges(
  [before, after]: Versions<ReadonlyMap<string, Node>>,
  codecChanges: CodecChanges,
  options: DiffOptions,
): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name): Change[] => {
    const [was, is] = [before.get(name), after.get(name)];
    const event = `the event ${quoteWhole(name)}`;
    if (!was || !is)
      return [{ path: [], message: `${event} is ${is ? "new" : "gone"}`, breaks: [] }];
    return codecChanges([was, is], options).map((change) => ({
      ...change,
      message: `in ${event}, ${change.message}`,
    }));
  });
}

/** The changes to a form's limits, and to the field that must be sent last. */
function partChanges([before, after]: Versions<Body & { format: "form" }>): Change[] {
  const changes = PART_LIMITS.flatMap((name) => {
    // A snapshot stores no limit as the largest double.
    const [was, is] = [before, after].map((form) =>
      Math.min(limitsOf(form)[name], Number.MAX_VALUE),
    ) as [number, number];
    const shown = (limit: number): string =>
      limit === Number.MAX_VALUE ? "unlimited" : String(limit);
    const message = `${name} was ${shown(was)}, and is now ${shown(is)}`;
    return was === is ? [] : judgeChange(message, [was, is], (client, server) => client <= server);
  });
  const [was, is] = [before.streamed?.keys[0], after.streamed?.keys[0]];
  if (was === is) return changes;
  const shown = (key: string | undefined): string => (key === undefined ? "none" : quoteWhole(key));
  const message = `the streamed field, which must come last, was ${shown(was)}, and is now ${shown(is)}`;
  return [...changes, judgeChange(message, [was, is], (_client, server) => server === undefined)];
}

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
  const [older, newer] = versions.map((body) =>
    body.format === "events" ? body.named : undefined,
  );
  if (older && newer)
    return changes.concat(namedEventChanges([older, newer], codecChanges, options));
  if (older ?? newer) return changes;
  const codecs = [present(before.codec), present(after.codec)] as const;
  if (before.format !== "form" || after.format !== "form") {
    return changes.concat(codecChanges(codecs, options));
  }
  const styles = [before.style ?? FORM_STYLE, after.style ?? FORM_STYLE] as const;
  return changes.concat(
    partChanges([before, after]),
    styleChanges(codecs, styles),
    textChanges(codecs, styles[1], options),
  );
}
