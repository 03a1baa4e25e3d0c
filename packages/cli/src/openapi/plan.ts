// A route as the document describes it, with loaded codecs. `generate` prints it, and `diff` builds it.
import type { Node } from "@twoway/core/internal";
import type { Encoding, ListStyle, Operation } from "./model.js";
import type { Place } from "./place.js";

export type Side = "request" | "reply";

/** The codec for a schema of the document. Without a schema, any text. */
export type CodecAt = (schema: Place | undefined, side: Side) => Node;

export const PARTS = ["params", "query", "headers", "cookies"] as const;
export type Part = (typeof PARTS)[number];

/** One key of a path, a query, the headers or the cookies. */
export interface PartField {
  readonly name: string;
  readonly wireName: string;
  readonly codec: Node;
  readonly required: boolean;
  /** The value is written as JSON text. */
  readonly json: boolean;
  /** `"inline"` is an object whose own keys stand among the others, and `"rest"` the value of any other key. */
  readonly spread?: "inline" | "rest";
  /** What is sent unless the caller gives another value. */
  readonly preset?: string;
  readonly comment?: string | undefined;
}

export type Styles = Readonly<Record<string, ListStyle>>;

export type BodyPlan =
  | { readonly format: "none" }
  | { readonly format: "raw"; readonly contentType: string }
  | { readonly format: "json"; readonly codec: Node; readonly optional?: boolean }
  | { readonly format: "events"; readonly codec: Node }
  | {
      readonly format: "form";
      readonly codec: Node;
      readonly multipart: boolean;
      readonly encodings: ReadonlyMap<string, Encoding>;
      readonly files: ReadonlySet<string>;
    };

export interface RoutePlan {
  readonly operation: Operation;
  /** Ends the name of each further route of one operation, such as "Stream". */
  readonly suffix: string;
  /** As `route` takes it: `/pets/:id`. */
  readonly path: string;
  readonly parts: Readonly<Record<Part, readonly PartField[]>>;
  readonly queryStyles: Styles;
  readonly body: BodyPlan;
  readonly replies: ReadonlyMap<string, BodyPlan>;
}

/** The styles that are not the default, by wire name. */
export function stylesOf(encodings: Iterable<readonly [string, Encoding]>): Styles {
  const chosen = [...encodings].filter(([, { style }]) => style !== "repeated");
  return Object.fromEntries(chosen.map(([name, { style }]) => [name, style]));
}

/** The plan with `change` applied to each of its codecs. */
export function mapCodecs(plan: RoutePlan, change: (codec: Node, side: Side) => Node): RoutePlan {
  const inBody = (body: BodyPlan, side: Side): BodyPlan =>
    "codec" in body ? { ...body, codec: change(body.codec, side) } : body;
  const inPart = (part: Part): PartField[] =>
    plan.parts[part].map((field) => ({ ...field, codec: change(field.codec, "request") }));
  return {
    ...plan,
    parts: {
      params: inPart("params"),
      query: inPart("query"),
      headers: inPart("headers"),
      cookies: inPart("cookies"),
    },
    body: inBody(plan.body, "request"),
    replies: new Map([...plan.replies].map(([status, body]) => [status, inBody(body, "reply")])),
  };
}

export function codecsOf(plan: RoutePlan, side: Side): Node[] {
  const holders =
    side === "reply"
      ? [...plan.replies.values()]
      : [...Object.values(plan.parts).flat(), plan.body];
  return holders.flatMap((holder) => ("codec" in holder ? holder.codec : []));
}
