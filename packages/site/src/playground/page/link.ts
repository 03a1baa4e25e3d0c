// A link holds the whole session after its `#`, which a browser sends to no server.
import * as t from "twoway/browser";
import { VIEWS, type Texts, type View } from "../protocol.js";

export interface Session extends Texts {
  readonly view: View;
}

const MOST_BYTES = 1_000_000;
const TOO_LARGE = "it would hold more than 1 MB of text";

export const Session: t.Codec<Session, unknown> = t.object({
  code: t.string,
  json: t.string,
  next: t.string,
  view: t.enumOf(VIEWS),
});

/** Stops at the limit, since a short link can unpack to gigabytes. */
async function pipe(bytes: Uint8Array, through: GenericTransformStream): Promise<Uint8Array> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough<Uint8Array>(through).getReader();
  const all = new Uint8Array(MOST_BYTES);
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return all.slice(0, size);
    if (size + value.length > MOST_BYTES) {
      await reader.cancel();
      throw new RangeError(TOO_LARGE);
    }
    all.set(value, size);
    size += value.length;
  }
}

export async function toFragment(session: Session): Promise<string> {
  const bytes = t.stringifyBytes(Session, session);
  if (bytes.length > MOST_BYTES) throw new Error(`No link was made: ${TOO_LARGE}.`);
  const base64 = t.encode(t.bytes, await pipe(bytes, new CompressionStream("deflate")));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function fromFragment(fragment: string): Promise<Session> {
  try {
    const packed = t.decodeOrThrow(t.bytes, fragment);
    return t.parseOrThrow(Session, await pipe(packed, new DecompressionStream("deflate")));
  } catch (cause) {
    const reason = cause instanceof RangeError ? TOO_LARGE : "it is damaged or cut short";
    throw new Error(`The link cannot be opened: ${reason}.`, { cause });
  }
}
