// Translates between a contract's paths and those of Fastify's router.
import { matchSegment, spellSegment, type Segment } from "@twoway/http/internal";

/** The router ends a parameter's name at a hyphen. */
export const fastifyName = (name: string): string => name.replaceAll("-", "_");

export function fastifyPath(segments: readonly Segment[]): string {
  // Within a segment, only a pattern tells the router where a parameter's name ends.
  const spell = (segment: Segment): string =>
    spellSegment(
      segment,
      (name) => `:${fastifyName(name)}${segment.pieces ? "(.+)" : ""}`,
      (text) => text.replaceAll(":", "::"),
    );
  return `/${segments.map(spell).join("/")}`;
}

/**
 * The escaped segments that the router's parameters stand for, or `undefined` if one is empty. The
 * URL is not split again, so a route gets the very values that Fastify's hooks have seen.
 */
export function pathFrom(segments: readonly Segment[], params: unknown): string[] | undefined {
  const values = params as Record<string, string | undefined>;
  const texts = segments.map((one) => spellSegment(one, (name) => values[fastifyName(name)] ?? ""));
  const fits = segments.every((segment, index) => matchSegment(segment, texts[index] ?? ""));
  return fits ? texts.map(encodeURIComponent) : undefined;
}
