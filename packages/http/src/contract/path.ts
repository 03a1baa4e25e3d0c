import { DefinitionError, describeValue } from "@twoway/core/internal";

/** The part of a path between two slashes. */
export interface Segment {
  /** The fixed text, or the wire name of the first parameter. */
  readonly text: string;
  readonly isParameter: boolean;
  /**
   * Only where a parameter does not fill the segment: fixed texts at even indexes, with parameters'
   * names between them. `:id.json` is `["", "id", ".json"]`.
   */
  readonly pieces?: readonly string[];
}

/** A value for each of some path parameters, by wire name. */
export type PathValues = [name: string, text: string][];

const PARAMETER = /:\{([\p{L}\p{N}_$-]+)\}|:([\p{L}\p{N}_$-]+)/gu;

const piecesOf = ({ text, isParameter, pieces }: Segment): readonly string[] =>
  pieces ?? (isParameter ? ["", text, ""] : [text]);

/** The wire names of the parameters in some segments, from the left. */
export const namesIn = (segments: readonly Segment[]): string[] =>
  segments.flatMap((segment) => piecesOf(segment).filter((_, index) => index % 2));

/**
 * A colon starts a parameter at the start of a segment or before braces, and elsewhere only before
 * one of `inside`.
 */
function segmentOf(text: string, inside: readonly string[]): Segment {
  const pieces: string[] = [];
  let start = 0;
  for (const { 0: written, 1: braced, 2: name = braced ?? "", index } of text.matchAll(PARAMETER)) {
    // A name may hold hyphens, but in ":from-:to" the hyphen is fixed text.
    const declared = inside.includes(name) ? name : name.replace(/-+$/, "");
    const isDeclared = !braced && inside.includes(declared);
    if (index && !isDeclared && !braced) continue;
    pieces.push(text.slice(start, index), isDeclared ? declared : name);
    start = index + (isDeclared ? declared.length + 1 : written.length);
  }
  pieces.push(text.slice(start));
  const [before, name, after] = pieces;
  if (name === undefined) return { text, isParameter: false };
  return { text: name, isParameter: true, ...((before || after || pieces[3]) && { pieces }) };
}

/**
 * Splits a path. `"/"` has no segments. `declared` are the names in `params`, which tell the
 * parameter in `/v:version` from the fixed text in `/orders:search`.
 */
export function segmentsOf(path: unknown, declared: readonly string[], where: string): Segment[] {
  const wrong = (reason: string): never => {
    throw new DefinitionError(`${where}: ${reason}`);
  };
  if (typeof path !== "string" || !path.startsWith("/")) {
    return wrong(`expected a path that starts with "/", got ${describeValue(path)}`);
  }
  if (/[?#]/.test(path))
    wrong(
      'a path holds "?" only before fixed pairs, and "#" before a label; declare a query with `query`',
    );
  if (/[{}*]/.test(path.replace(PARAMETER, "")))
    wrong('a path holds no "{", "}" or "*"; write a parameter as ":name"');
  if (/%[\da-f]{2}|\p{Surrogate}/iu.test(path)) wrong("write the path as text, with no escapes");
  const texts = path === "/" ? [] : path.slice(1).split("/");
  const inside = declared.filter((name) => !texts.includes(`:${name}`));
  const segments = texts.map((text, index) => {
    if (/^\.\.?$/.test(text) || (!text && index < texts.length - 1)) {
      wrong('a path holds no empty segment, no "." and no ".."');
    }
    const segment = segmentOf(text, inside);
    if (text.startsWith(":") && piecesOf(segment)[0]) wrong(`"${text}" names no parameter`);
    if (segment.pieces?.slice(1, -1).includes("")) {
      wrong(`the parameters in "${text}" need fixed text between them`);
    }
    return segment;
  });
  checkDistinct(segments, where);
  return segments;
}

export function checkDistinct(segments: readonly Segment[], where: string): void {
  const twice = namesIn(segments).find((name, index, all) => all.indexOf(name) < index);
  if (twice) throw new DefinitionError(`${where}: the parameter ":${twice}" stands twice`);
}

/** Splits a path prefix. A trailing slash is dropped. */
export function prefixOf(
  prefix: string | undefined,
  declared: readonly string[],
  where: string,
): Segment[] {
  return segmentsOf(prefix || "/", declared, where).filter(({ text }) => text);
}

/** A segment as text. `parameter` gives the text for each parameter, and `fixed` that for the rest. */
export function spellSegment(
  segment: Segment,
  parameter: (name: string) => string,
  fixed: (text: string) => string = String,
): string {
  return piecesOf(segment)
    .map((piece, index) => (index % 2 ? parameter(piece) : fixed(piece)))
    .join("");
}

/** Joins segments into the path of a URL. `parameter` gives the text for each parameter. */
export function joinPath(
  segments: readonly Segment[],
  parameter: (name: string) => string,
): string {
  return `/${segments.map((segment) => spellSegment(segment, parameter, encodeURI)).join("/")}`;
}

/**
 * The values of a segment's parameters in an unescaped text, or `undefined` if the text does not
 * match. No value is empty. The text is split from the right, so `:name.:type` reads `a.tar.gz` as
 * `a.tar` and `gz`.
 */
export function matchSegment(segment: Segment, text: string): PathValues | undefined {
  const pieces = piecesOf(segment);
  const last = pieces[pieces.length - 1] as string;
  if (!segment.isParameter) return text === last ? [] : undefined;
  if (!text.startsWith(pieces[0] as string) || !text.endsWith(last)) return undefined;
  const values: PathValues = [];
  let end = text.length - last.length;
  for (let index = pieces.length - 2; index > 0; index -= 2) {
    const before = pieces[index - 1] as string;
    const at = index > 1 ? text.lastIndexOf(before, end - before.length - 1) : 0;
    if (at < 0 || at + before.length >= end) return undefined;
    values.unshift([pieces[index] as string, text.slice(at + before.length, end)]);
    end = at;
  }
  return values;
}

/**
 * The order in which the router tries segments: fixed text first, then the one with more fixed text
 * around its parameters. It is 0 only for segments that match the same texts.
 */
export function compareSegments(a: Segment, b: Segment): number {
  const fixedLength = (segment: Segment): number => spellSegment(segment, () => "").length;
  const [first, second] = [templateOf([a]), templateOf([b])];
  return (
    Number(a.isParameter) - Number(b.isParameter) ||
    fixedLength(b) - fixedLength(a) ||
    Number(first > second) - Number(first < second)
  );
}

/**
 * The path without its parameters' names. Paths that match the same requests have equal templates.
 */
export function templateOf(segments: readonly Segment[]): string {
  return joinPath(segments, () => "{}");
}
