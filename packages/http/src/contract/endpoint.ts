// An endpoint is a route whose definition has been checked, with the options of its contracts
// applied. The rest of the package works on endpoints.
import { DefinitionError, describeValue, nodeOf, childOf, type Node } from "@twoway/core/internal";
import type { Style } from "@twoway/core/internal";
import { noBody, type Body, type DeclaredReply } from "./body.js";
import type { Method, Responses, RouteDefinition, Security } from "./definition.js";
import { spellSegment, type Segment } from "./path.js";
import { isProblem, PROBLEM_TYPE } from "./problem.js";
import { isBodiless, type StatusKey } from "./statuses.js";
import type { ValidationError } from "./validation-error.js";

/** A route, as `context`, middleware and `onError` see it. */
export interface RouteInfo<Meta = Readonly<Record<string, unknown>>> {
  /** Its keys in the contract, joined with dots: `"orders.get"`. */
  readonly name: string;
  readonly method: Method;
  /** With every prefix: `"/api/orders/:id"`. */
  readonly path: string;
  /** `undefined` where the route requires no sign-in. */
  readonly security: Security | undefined;
  readonly meta: Meta;
}

/** The `meta` of a route's definition `D`. */
export type MetaOf<D> = D extends { readonly meta: infer Meta } ? Meta : {};

type KeyOfAny<Meta> = Meta extends unknown ? keyof Meta : never;
type ValueIn<Meta, Key> = Meta extends unknown
  ? Key extends keyof Meta
    ? Meta[Key]
    : undefined
  : never;

/** One type for the `meta` of several routes. A key that some lack may be `undefined`. */
export type MergedMeta<Meta> = { readonly [K in KeyOfAny<Meta>]: ValueIn<Meta, K> };

/** The parts of a request that travel as names and strings. */
export const TEXT_PARTS = ["params", "query", "headers", "cookies"] as const;
export type TextPart = (typeof TEXT_PARTS)[number];
export type TextParts = { readonly [Part in TextPart]: Node | undefined };

/** The parts of an endpoint that affect its requests and replies. */
export interface Signature extends TextParts {
  readonly name: string;
  readonly method: Method;
  readonly segments: readonly Segment[];
  /** The fixed query and the label that end the path, such as `"?beta=true"` or `"#2"`, or else `""`. */
  readonly search: string;
  readonly queryStyle: Style;
  readonly body: Body;
  /** Look a status up with `replyFor`. */
  readonly responses: ReadonlyMap<StatusKey, DeclaredReply>;
  /** Replaces the automatic 400. If the route takes input, its reply is also in `responses`. */
  readonly validation?: ValidationError | undefined;
  readonly security: Security | undefined;
  readonly maxBytes: number | undefined;
}

export interface Endpoint extends Signature {
  readonly keys: readonly string[];
  readonly tags: readonly string[];
  readonly definition: RouteDefinition;
}

/** Whether the route reads any part of a request. */
export function takesInput({ params, query, headers, cookies, body }: Signature): boolean {
  return !!(params ?? query ?? headers ?? cookies) || body.format !== "none";
}

/** Whether the route answers a request that does not fit with 400 and `problem`. */
export const hasAutomatic400 = (signature: Signature): boolean =>
  takesInput(signature) && !signature.validation;

/** Whether a request may leave the body out. */
export function mayBeAbsent(codec: Node): boolean {
  return codec.kind === "field" && !!(codec.marks.optional || codec.marks.default);
}

/** Whether a route asks for a sign-in. */
export function isSecured(security: Security | undefined): security is Security {
  return !!security && Object.keys(security).length > 0;
}

export function bodyOf(given: unknown, where: string): Body {
  if (typeof (given as Partial<Body> | undefined)?.format === "string") return given as Body;
  const codec = nodeOf(given, where);
  return {
    format: "json",
    codec,
    contentType: isProblem(codec) ? PROBLEM_TYPE : "application/json",
  };
}

export function responsesOf(responses: Responses, owner: string): Map<StatusKey, DeclaredReply> {
  if (typeof responses !== "object" || !responses) {
    throw new DefinitionError(`${owner}: expected responses, got ${describeValue(responses)}`);
  }
  const entries = Object.entries(responses).map(([status, given]): [StatusKey, DeclaredReply] => {
    const where = `${owner}, the reply ${status}`;
    if (!/^([2-5](\d\d|XX)|default)$/.test(status)) {
      throw new DefinitionError(
        `${where}: a status is a number from 200 to 599, a range such as "4XX", or "default"`,
      );
    }
    const body = bodyOf(given, where);
    if (body.format === "json") childOf(body.codec, where);
    if (body.format === "form") throw new DefinitionError(`${where}: only a request can be a form`);
    if (isBodiless(status) && body.format !== noBody.format) {
      throw new DefinitionError(`${where}: HTTP gives this status no body; declare noBody`);
    }
    return [Number(status) || (status as StatusKey), body];
  });
  return new Map(entries);
}

/** A route's path as it is written. */
export function pathOf({ segments }: Pick<Signature, "segments">): string {
  const texts = segments.map((segment) => spellSegment(segment, (name) => `:{${name}}`));
  // Braces stay only where the text after them would pass for more of the name.
  return `/${texts.join("/")}`.replace(/:\{([^}]+)\}(?!-*[\p{L}\p{N}_$])/gu, ":$1");
}

/** How messages name a route: `GET /orders/:id`. */
export function labelOf(signature: Signature): string {
  return `${signature.method} ${pathOf(signature)}${signature.search}`;
}
