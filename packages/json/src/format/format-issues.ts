import { checkOptions, formatPath, type Issue, type Location } from "@twoway/core/internal";
import {
  decodeBytes,
  forgetLastMatch,
  printable,
  toBytes,
  type JsonInput,
} from "@twoway/parser/internal";
import { frameAt, REACH, type Frame } from "./frame.js";

const MOST_COLUMNS = 120;
const LONGEST_PATH = 200;

/** The options of `formatIssues`. */
export interface FormatOptions {
  /** The text that was read, or its bytes. With it, each issue shows its line. */
  readonly source?: JsonInput | undefined;
  /** The encoding of `source`, where it is bytes, as it was given to `parse`. */
  readonly charset?: string | undefined;
  /** A name to put before each line and column, so that editors and terminals can link to them. */
  readonly file?: string | undefined;
  /** Adds a terminal's colours. */
  readonly color?: boolean | undefined;
}

function pathOf(issue: Issue): string {
  const half = LONGEST_PATH / 2;
  // Only the ends of a long key can show, and it may be a megabyte long.
  const ends = (key: string): string =>
    key.length > LONGEST_PATH * 2 ? key.slice(0, LONGEST_PATH) + key.slice(-LONGEST_PATH) : key;
  const path = formatPath(issue.path.map((key) => (typeof key === "string" ? ends(key) : key)));
  return path.length > LONGEST_PATH ? `${path.slice(0, half)}…${path.slice(-half)}` : path;
}

/**
 * The source as text. Bytes may be too many for a string, so they are decoded only as far as the
 * frames need.
 */
function textOf(issues: readonly Issue[], { source, charset }: FormatOptions): string | undefined {
  if (source === undefined || typeof source === "string") return source;
  const last = issues.reduce((most, issue) => Math.max(most, issue.location?.offset ?? 0), 0);
  try {
    return decodeBytes(toBytes(source).subarray(0, (last + 2 * REACH) * 4), charset, false);
  } catch {
    return undefined;
  }
}

/**
 * Issues as text for people: the path and message of each, its line and column, and with `source`
 * the line itself with the mistake underlined. A `sensitive` issue shows no source.
 *
 * @example
 * const result = t.decode(t.object({ age: t.int }), { age: "9" });
 * !result.ok && t.formatIssues(result.issues); // => '$.age: expected an integer, got the string "9"'
 */
export function formatIssues(issues: readonly Issue[], options: FormatOptions = {}): string {
  // "coerce" is an option of `parse`. It is listed so that it is not reported as a misspelt
  // "source".
  checkOptions(options, ["source", "charset", "file", "color", "coerce"]);
  const text = textOf(issues, options);
  return formatWithFrames(issues, options, (location, columns) =>
    text === undefined ? undefined : frameAt(text, location, columns),
  );
}

/** `formatIssues` for a caller that holds only a part of the source, and cuts the frames itself. */
export function formatWithFrames(
  issues: readonly Issue[],
  options: Pick<FormatOptions, "file" | "color">,
  frameOf: (location: Location, columns: number) => Frame | undefined,
): string {
  const paint = (code: number, text: string): string =>
    options.color ? `\x1b[${code}m${text}\x1b[0m` : text;
  const file = options.file === undefined ? "" : `${printable(options.file)}:`;
  let framed = false;

  const blocks = issues.map((issue) => {
    const { location } = issue;
    const heading = `${paint(1, pathOf(issue))}: ${printable(issue.message)}`;
    if (!location) return heading;
    const number = String(location.line);
    const gutter = " ".repeat(number.length);
    const frame = issue.sensitive
      ? undefined
      : frameOf(location, MOST_COLUMNS - `${number} | `.length);
    const pointer = `${paint(34, "-->")} ${file}${number}:${location.column}`;
    if (!frame) return `${heading}\n  ${pointer}`;
    framed = true;
    return [
      heading,
      `${gutter} ${pointer}`,
      `${paint(34, `${number} |`)} ${frame.text}`.trimEnd(),
      `${paint(34, `${gutter} |`)} ${" ".repeat(frame.from)}${paint(31, "^".repeat(frame.length))}`,
    ].join("\n");
  });
  forgetLastMatch();
  return blocks.join(framed ? "\n\n" : "\n");
}
