// Where the reader calls on the plain path: for a subtree, a callback, a default or a mistake.
import {
  abandonRun,
  FAILED,
  inOrder,
  isSpoiled,
  moveRun,
  SideTable,
  speculativeRun,
  swapSideTable,
  type Fields,
  type Node,
  type Run,
} from "@twoway/core/internal";
import { mayHaveRounded, ParsedText } from "@twoway/json/internal";
import { abandon, GIVE_UP, giveUp } from "../give-up.js";
import type { PlainCalls } from "../plain-calls.js";
import { readAny } from "./any-json.js";
import { dropFindings, noteFinding } from "./findings.js";
import { reader } from "./reader.js";
import { skipValue } from "./skip.js";
import { readString } from "./strings.js";
import { decodeUtf8 } from "../scratch.js";

/** The reader keeps no spellings or key order, so a callback that delegates and needs them ends the attempt. */
class SideTableWithoutDigits extends SideTable {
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
    return abandonRun(this.run);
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
    swapSideTable(run, new SideTableWithoutDigits(run));
    reader.calledPlain = true;
  }
  return moveRun(run, depth, false);
}

/** What a plain function gave, unless it left anything to report. */
export function accepted(value: unknown): unknown {
  return value === FAILED || isSpoiled(reader.run!) ? giveUp() : value;
}

/** Makes a `Map` of an object's members. `node` decodes only the keys, which came as `keys` lists them. */
export function decodeMap(node: Node, members: Fields, keys: string[], depth: number): unknown {
  const run = runAt(depth);
  const outer = swapSideTable(run, undefined);
  const value = node.decode(inOrder(members, keys), run);
  swapSideTable(run, outer);
  return accepted(value);
}

/** The same two, in the form that the tables take. */
export const plainCalls: PlainCalls = {
  runAt,
  accept: accepted,
};

/** Lets go of a run that has anything to report, so that the next plain function gets a clean one. */
export function dropRun(): void {
  if (reader.run?.sensitive) reader.sensitive = true;
  reader.run = undefined;
}

/** The codecs that have asked for what only a parsed text can tell. */
const needText = /*#__PURE__*/ new WeakSet<Node>();

/** Reads one value with its codec's plain function. It notes warnings, and gives up on an issue. */
export function readPlainly(at: number, depth: number, node: Node): unknown {
  const { bytes, shift } = reader;
  const isString = bytes[at] === 34;
  if (!isString && needText.has(node)) return readAsText(at, depth, node, false);
  const run = runAt(depth);
  // Setting up a parse costs more than a small value does, and few codecs ask for digits.
  let wire: unknown;
  try {
    wire = isString ? readString(at) : readAny(at, depth, false);
    const value = node.decode(wire, run);
    if (!run.warnings.length) return accepted(value);
  } catch (error) {
    // What `unknown` refuses, such as `1e400`, may yet suit this codec.
    if (wire !== undefined && !run.abandoned) throw error;
    if (wire !== undefined) needText.add(node);
  }
  reader.shift = shift;
  dropRun();
  return readAsText(at, depth, node, false);
}

function endOfValue(at: number, depth: number): number {
  try {
    return skipValue(at, depth);
  } catch {
    // Only the plain path words what is wrong with the text itself.
    return abandon();
  }
}

/** Reads one value as the plain path does: parse, then decode. With `mayFail` it notes issues too. */
export function readAsText(
  at: number,
  depth: number,
  node: Pick<Node, "decode">,
  mayFail: boolean,
): unknown {
  const { bytes, shift } = reader;
  const run = runAt(depth);
  const end = (reader.at = endOfValue(at, depth));
  if (mayFail && (reader.rereading -= end - at) < 0) abandon();
  const text = reader.original
    ? reader.text.slice(at - shift, end - reader.shift)
    : decodeUtf8(bytes.subarray(at, end));
  const source = new ParsedText(text, run.options, {});
  const outer = swapSideTable(run, source);
  const value = node.decode(source.value, run);
  swapSideTable(run, outer);
  const failed = value === FAILED;
  if (run.abandoned || run.pending) abandon();
  // An outer callback might decode these objects again, and would need to know their repeated keys.
  if (failed ? !mayFail : source.repeats) giveUp();
  const drafts = failed ? run.issues : run.warnings;
  if (!drafts.length) return accepted(value);
  dropRun();
  const { issues, warnings } = noteFinding({ at, shift, depth, failed, drafts, source });
  // Which of them fit under `maxIssues` depends on the plain path's order, so it runs the call.
  if (Math.max(issues, warnings) > run.maxIssues || run.moreWarnings) abandon();
  return value;
}

/** What a throw and a fresh start cost, counted in bytes read. */
const REWIND_COST = 256;

/**
 * Goes back to the value at `at`, on which reading threw `error`. Values that hold one another may
 * each be read again, so there is a budget for it, and past that the plain path reads the whole.
 */
export function rewind(error: unknown, at: number, shift: number): void {
  if (error !== GIVE_UP) throw error;
  reader.rereading -= REWIND_COST + Math.max(reader.at - at, 0);
  if (reader.rereading < 0) abandon();
  reader.shift = shift;
  dropFindings(at);
  dropRun();
}

/** Hands a member or an item that threw `error` to the plain path, and notes what that reports. */
export function recover(
  error: unknown,
  at: number,
  shift: number,
  depth: number,
  codec: Node,
): unknown {
  rewind(error, at, shift);
  return readAsText(at, depth, codec, true);
}
