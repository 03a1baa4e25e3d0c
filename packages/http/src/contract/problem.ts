import * as t from "@twoway/core/internal";

/** The part of a request that an issue is about. */
export type RequestPart = "params" | "query" | "headers" | "body";

/** An issue as it is sent to the client: it names its part of the request, and has no `cause`. */
export interface RequestIssue extends Omit<t.Issue, "cause"> {
  readonly in: RequestPart;
}

/** RFC 9457 problem details, with the mistakes in a request as `issues`. */
export interface Problem {
  type: string;
  /** Empty where the sender gave none. */
  title: string;
  /** If the sender gave none, a client fills in the reply's status, and other readers get 0. */
  status: number;
  detail?: string;
  instance?: string;
  issues: RequestIssue[];
}

/** A `Problem` as it is written: `type` and `issues` may be left out. */
export interface ProblemInput {
  type?: string | undefined;
  title: string;
  status: number;
  detail?: string | undefined;
  instance?: string | undefined;
  issues?: readonly RequestIssue[] | undefined;
}

export const PROBLEM_TYPE = "application/problem+json";

export const PROBLEM_NAME = "Problem";

export const PROBLEM_DESCRIPTION =
  "RFC 9457 problem details, with any mistakes in the request as issues.";

/**
 * The key in `meta` that marks each field of `problem`. Fields are marked because a derived codec
 * keeps them but loses the object's description. The key is a string because the codec may come
 * from the package's other module format.
 */
const FIELD_MARKER = "twoway.problem";

const marked = <C extends t.AnyField>(codec: C): C =>
  t.describe(codec, { meta: { [FIELD_MARKER]: true } });

/** A `RequestIssue`, with the codecs for a key of its path and for its params. */
export function issueCodec(pathKey: t.AnyCodec, params: t.AnyCodec): t.AnyCodec {
  return t.object({
    in: t.enumOf(["params", "query", "headers", "body"]),
    code: t.string,
    path: t.array(pathKey),
    message: t.string,
    expected: t.optional(t.string),
    received: t.optional(t.string),
    params: t.optional(params),
    location: t.optional(t.object({ line: t.int, column: t.int, offset: t.int })),
    sensitive: t.optional(t.boolean),
  });
}

function problemCodec(): typeof problem {
  const issue = issueCodec(t.union([t.string, t.int]), t.record(t.json));
  // In RFC 9457 every member is optional, and a reader must ignore one of the wrong type.
  const defaulted = <C extends t.AnyCodec>(codec: C, value: t.Input<C>): t.AnyField =>
    marked(t.withDefault(t.fallback(codec, value as never), value as never, { onNull: true }));
  const text = marked(t.fallback(t.optional(t.string), undefined));
  const details = t.object({
    type: defaulted(t.string, "about:blank"),
    title: defaulted(t.string, ""),
    status: defaulted(t.int, 0),
    detail: text,
    instance: text,
    issues: defaulted(t.array(issue), []),
  });
  const described = t.describe(details, { name: PROBLEM_NAME, description: PROBLEM_DESCRIPTION });
  // The public type reuses `Issue`, so that `formatIssues` and `fieldErrors` take these issues.
  return described as unknown as typeof problem;
}

/**
 * Problem details, the format in which a handler refuses requests. Declare it for your own error
 * statuses too, so that all of an API's errors look alike. Use `extend` to add fields.
 *
 * @example
 * const OutOfStock = t.extend(problem, { left: t.int });
 * route({ method: "POST", path: "/take", responses: { 404: problem, 409: OutOfStock } });
 */
export const problem: t.Codec<Problem, ProblemInput, ProblemInput> & {
  readonly "~fields": {
    type: t.Field<string, string, "default">;
    title: t.Codec<string, string>;
    status: t.Codec<number, number>;
    detail: t.Field<string, string>;
    instance: t.Field<string, string>;
    issues: t.Field<RequestIssue[], readonly RequestIssue[], "default", readonly RequestIssue[]>;
  };
  readonly "~options": t.ObjectOptions;
} = /*#__PURE__*/ problemCodec();

function isProblemField(field: t.Node): boolean {
  if (field.kind === "field" && field.marks.inline) return isProblem(field.inner);
  return t
    .layersOf(field, t.keepsTypedAtOnce)
    .some((node) => node.kind === "annotated" && node.description?.meta?.[FIELD_MARKER]);
}

/**
 * Whether everything that a codec writes is `problem` or derived from it. Getters and `lazy` are
 * not followed, because their codecs may not be defined yet.
 */
export function isProblem(node: t.Node): boolean {
  if (node.kind === "object") {
    return [...node.declared.values()].some(
      (field) => typeof field !== "function" && isProblemField(field),
    );
  }
  const delegates = "members" in node || node.role === "converting" || node.role === "transparent";
  return delegates && node.kind !== "lazy" && node.children().every(isProblem);
}
