import { DefinitionError, describeValue } from "@twoway/core/internal";

/** A piece of a path between slashes: fixed text, or a parameter's wire name. */
export interface Segment {
  readonly text: string;
  readonly isParameter: boolean;
}

/** Splits a path. `"/"` has no segments. */
export function segmentsOf(path: unknown, where: string): Segment[] {
  const wrong = (reason: string): never => {
    throw new DefinitionError(`${where}: ${reason}`);
  };
  if (typeof path !== "string" || !path.startsWith("/")) {
    return wrong(`expected a path that starts with "/", got ${describeValue(path)}`);
  }
  if (/[?#]/.test(path)) wrong('a path holds no "?" or "#"; declare a query with `query`');
  if (/[{}*]/.test(path)) wrong('a path holds no "{", "}" or "*"; write a parameter as ":name"');
  if (/%[\da-f]{2}|\p{Surrogate}/iu.test(path)) wrong("write the path as text, with no escapes");
  const texts = path === "/" ? [] : path.slice(1).split("/");
  return texts.map((text, index) => {
    if (/^\.\.?$/.test(text) || (!text && index < texts.length - 1)) {
      wrong('a path holds no empty segment, no "." and no ".."');
    }
    if (!text.startsWith(":")) return { text, isParameter: false };
    if (!/^:[\p{L}\p{N}_$-]+$/u.test(text))
      wrong(`a parameter fills its segment, unlike "${text}"`);
    if (texts.indexOf(text) < index) wrong(`the parameter "${text}" stands twice`);
    return { text: text.slice(1), isParameter: true };
  });
}

/** Splits a path prefix. It cannot have parameters, and a trailing slash is dropped. */
export function prefixOf(prefix: string | undefined, where: string): Segment[] {
  const segments = segmentsOf(prefix || "/", where).filter(({ text }) => text);
  if (!segments.some((segment) => segment.isParameter)) return segments;
  throw new DefinitionError(`${where}: a parameter belongs in the path of each route`);
}

/** Joins segments into the path of a URL. `parameter` gives the text for each parameter. */
export function joinPath(
  segments: readonly Segment[],
  parameter: (name: string) => string,
): string {
  const spell = ({ text, isParameter }: Segment): string =>
    isParameter ? parameter(text) : encodeURI(text);
  return `/${segments.map(spell).join("/")}`;
}

/**
 * The path without its parameters' names. Paths that match the same requests have equal templates.
 */
export function templateOf(segments: readonly Segment[]): string {
  return joinPath(segments, () => "{}");
}
