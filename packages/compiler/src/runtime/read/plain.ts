// Where the reader calls on the plain path: for a subtree, a callback or a default.
import { Abort, FAILED, inOrder, Source } from "@twoway/core/internal";
import type { Fields, Node, Run } from "@twoway/core/internal";
import { mayHaveRounded, ParsedText } from "@twoway/json/internal";
import { giveUp } from "../give-up.js";
import { isSpoiled, speculativeRun } from "../speculation.js";
import { readAny } from "./any-json.js";
import { reader } from "./reader.js";
import { skipValue } from "./skip.js";
import { readString } from "./strings.js";
import { decodeUtf8 } from "./scratch.js";

/** The reader keeps no spellings or key order, so a callback that delegates and needs them ends the attempt. */
class Forgetful extends Source {
  readonly repeats = undefined;
  private rounds: boolean | undefined = undefined;

  constructor(private readonly run: Run) {
    super();
  }

  get rounded(): boolean {
    return (this.rounds ??= mayHaveRounded(
      reader.original ? reader.text : decodeUtf8(reader.bytes.subarray(0, reader.length)),
    ));
  }

  digits(): never {
    this.run.abandoned = true;
    throw new Abort();
  }

  override keysOf(): never {
    return this.digits();
  }

  locate(): void {}
}

/** The run of this call, placed at `depth`. */
export function runAt(depth: number): Run {
  let { run } = reader;
  if (!run) {
    run = reader.run = speculativeRun(reader.options);
    run.source = new Forgetful(run);
  }
  // `jsonString` takes its depth from the length of the path.
  while (run.keys.length < depth) run.keys.push(0);
  run.depth = depth;
  return run;
}

/** What a plain function gave, unless it left anything to report. */
export function accepted(value: unknown): unknown {
  return value === FAILED || isSpoiled(reader.run!) ? giveUp() : value;
}

/** Makes a `Map` of an object's members. `node` decodes only the keys, which came as `keys` lists them. */
export function decodeMap(node: Node, members: Fields, keys: string[], depth: number): unknown {
  const run = runAt(depth);
  const { source } = run;
  run.source = undefined;
  const value = node.decode(inOrder(members, keys), run);
  run.source = source;
  return accepted(value);
}

/** The codecs that have asked for what only a parsed text can tell. */
const needText = /*#__PURE__*/ new WeakSet<Node>();

/** Reads one value with its codec's plain function. */
export function readPlainly(at: number, depth: number, node: Node): unknown {
  const { bytes, shift } = reader;
  const run = runAt(depth);
  if (bytes[at] === 34) return accepted(node.decode(readString(at), run));
  if (needText.has(node)) return readWithDigits(at, depth, node);
  // Setting up a parse costs more than a small value does, and few codecs ask for digits.
  let wire: unknown;
  try {
    wire = readAny(at, depth, false);
    return accepted(node.decode(wire, run));
  } catch (error) {
    // What `unknown` refuses, such as `1e400`, may yet suit this codec.
    if (wire !== undefined && !run.abandoned) throw error;
  }
  if (wire !== undefined) needText.add(node);
  reader.shift = shift;
  reader.run = undefined;
  return readWithDigits(at, depth, node);
}

/** Reads one value as the plain path does: parse, then decode. */
function readWithDigits(at: number, depth: number, node: Node): unknown {
  const { bytes, shift } = reader;
  const run = runAt(depth);
  const end = (reader.at = skipValue(at, depth));
  const text = reader.original
    ? reader.text.slice(at - shift, end - reader.shift)
    : decodeUtf8(bytes.subarray(at, end));
  const { source } = run;
  const parsed = (run.source = new ParsedText(text, run.options, {}));
  const value = node.decode(parsed.value, run);
  run.source = source;
  // A callback further out might delegate these objects, and must then see what they repeat.
  return parsed.repeats ? giveUp() : accepted(value);
}
