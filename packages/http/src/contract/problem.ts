import * as t from "@twoway/core/internal";

/** The part of a request that an issue is about. */
export type RequestPart = "params" | "query" | "headers" | "body";

/** An issue as it travels: it names its part of the request, and has no `cause`. */
export interface RequestIssue extends Omit<t.Issue, "cause"> {
  readonly in: RequestPart;
}

/** RFC 9457 problem details, with the mistakes in a request as `issues`. */
export interface Problem {
  type: string;
  title: string;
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

export const PROBLEM_DESCRIPTION =
  "RFC 9457 problem details, with any mistakes in the request as issues.";

function problemCodec(): t.Codec<Problem, ProblemInput, ProblemInput> {
  const issue = t.object({
    in: t.enumOf(["params", "query", "headers", "body"]),
    code: t.string,
    path: t.array(t.union([t.string, t.int])),
    message: t.string,
    expected: t.optional(t.string),
    received: t.optional(t.string),
    params: t.optional(t.record(t.json)),
    location: t.optional(t.object({ line: t.int, column: t.int, offset: t.int })),
    sensitive: t.optional(t.boolean),
  });
  const details = t.object({
    type: t.withDefault(t.string, "about:blank"),
    title: t.string,
    status: t.int,
    detail: t.optional(t.string),
    instance: t.optional(t.string),
    issues: t.withDefault(t.array(issue), []),
  });
  const described = t.describe(details, { name: "Problem", description: PROBLEM_DESCRIPTION });
  // The public type reuses `Issue`, so that `formatIssues` and `fieldErrors` take these issues.
  return described as t.Codec<Problem, ProblemInput, ProblemInput>;
}

/**
 * Problem details, which is how a handler refuses a request by itself. Declare it for statuses of
 * your own, and all of an API's errors have one shape.
 */
export const problem: t.Codec<Problem, ProblemInput, ProblemInput> = /*#__PURE__*/ problemCodec();

/**
 * Whether a codec is `problem`, perhaps described anew, compiled or with rules. It is known by its
 * description, as it may come from the package's other module format.
 */
export function isProblem(node: t.Node): boolean {
  if (node.kind === "annotated" && node.description?.description === PROBLEM_DESCRIPTION)
    return true;
  return (node.kind === "annotated" || node.kind === "rules") && isProblem(node.inner);
}
