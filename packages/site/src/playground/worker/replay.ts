import * as t from "twoway/browser";
import type { Frame } from "../protocol.js";
import { show } from "./show.js";

const SHORTEST_CHUNK = 4;
const MOST_CHUNKS = 200;
/** Each frame holds a whole value, so a long text gets fewer of them. */
const MOST_CHARACTERS = 4_000_000;

/** Feeds a text to `parsePartial` a few characters at a time, and records each step. */
export async function replay(codec: t.Codec<unknown, unknown>, text: string): Promise<Frame[]> {
  const chunks = Math.min(MOST_CHUNKS, Math.ceil(MOST_CHARACTERS / text.length));
  const size = Math.max(SHORTEST_CHUNK, Math.ceil(text.length / chunks));
  let read = 0;
  async function* source(): AsyncGenerator<string> {
    while (read < text.length) {
      const start = read;
      read = Math.min(start + size, text.length);
      yield text.slice(start, read);
    }
  }

  const frames: Frame[] = [{ read: 0, output: "// Nothing has come yet." }];
  for await (const step of t.parsePartial(codec, source())) {
    if (!step.done) frames.push({ read, output: show(step.value) });
    else if (step.ok) frames.push({ read, output: `// Complete and valid.\n${show(step.value)}` });
    else frames.push({ read, output: `// Refused.\n${t.formatIssues(step.issues)}` });
  }
  return frames;
}
