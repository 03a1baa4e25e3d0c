// Hands a route the files of a streamed field while they are still arriving.
import { quote } from "@twoway/core/internal";
import type { StreamedField, Upload } from "../contract/form-options.js";
import type { MultipartReader, Part } from "./read-multipart.js";
import { Refusal } from "./refusal.js";
import { malformed, MalformedForm } from "./split-parts.js";

/** Whether a part is sent under the field's name, with or without an index: `photos[]`, `photos[0]`. */
function isUnder({ keys, isList }: StreamedField, { name }: Part): boolean {
  return keys.includes(name) || (isList && keys.includes(name.replace(/\[\d*\]$/, "")));
}

/** Whether a part is a file of the field. A file input that was left empty has no file name. */
export const isUpload = (field: StreamedField, part: Part): boolean =>
  !!part.filename && isUnder(field, part);

/** Skips to the field's next file. Any other part is refused, since the route could never get it. */
export async function nextUpload(
  reader: MultipartReader,
  field: StreamedField,
): Promise<Part | undefined> {
  for (let part; (part = await reader.nextPart());) {
    if (field.isList && isUpload(field, part)) return part;
    const isEmptyInput = isUnder(field, part) && !part.filename && !(await reader.readChunk(part));
    if (isEmptyInput) continue;
    const rule = isUnder(field, part) && !field.isList ? "holds one file" : "must come last";
    throw new Refusal(
      400,
      `The part ${quote(part.name)} follows the field ${quote(field.keys[0] ?? "")}, which ${rule}.`,
    );
  }
  return undefined;
}

/** The route is already running when these are found, so they end it as any refusal does. */
function asRefusal(error: unknown): unknown {
  return error instanceof MalformedForm ? new Refusal(400, error.message) : error;
}

/** One file, and a function that drops what is unread of it and gives the next file's part. */
function open(
  reader: MultipartReader,
  field: StreamedField,
  part: Part,
): [Upload, () => Promise<Part | undefined>] {
  if (part.encoding !== undefined) throw malformed("transferEncoding", part.name);
  let following: Promise<Part | undefined> | undefined;
  let pulling: Promise<void> | undefined;
  let isLeft = false;
  let isCancelled = false;

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    if (isLeft) throw new TypeError("read each upload to its end before you ask for the next one");
    const chunk = await reader.readChunk(part);
    // The stream ends only once what follows it is known to be in order.
    if (!chunk) await (following = nextUpload(reader, field));
    if (isCancelled) return;
    if (chunk) controller.enqueue(chunk);
    else controller.close();
  }

  const stream = new ReadableStream<Uint8Array>(
    {
      pull: (controller) =>
        (pulling = pull(controller)).catch((error: unknown) => controller.error(asRefusal(error))),
      cancel: () => void (isCancelled = true),
    },
    { highWaterMark: 0 },
  );

  async function leave(): Promise<Part | undefined> {
    isLeft = true;
    await pulling;
    if (following) return following;
    while (await reader.readChunk(part));
    return nextUpload(reader, field);
  }
  return [{ name: part.filename ?? "", type: part.type, stream }, leave];
}

async function* uploadsFrom(
  reader: MultipartReader,
  field: StreamedField,
  first: Part | undefined,
): AsyncGenerator<Upload> {
  try {
    for (let part = first; part;) {
      const [upload, leave] = open(reader, field, part);
      yield upload;
      part = await leave();
    }
  } catch (error) {
    throw asRefusal(error);
  }
}

/** What the route gets in the field. `first` is the part that the reader has reached, if any. */
export function streamedValue(
  reader: MultipartReader | undefined,
  field: StreamedField,
  first: Part | undefined,
): Upload | AsyncIterable<Upload> | undefined {
  if (field.isList) return uploadsFrom(reader as MultipartReader, field, first);
  return reader && first && open(reader, field, first)[0];
}
