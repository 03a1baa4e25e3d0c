import { declaredError, problem, type ProblemInput } from "twoway/http";

/** Any code may throw it. The handler sends it as the route's 404. */
export const NotFound = declaredError(404, problem);

/** A reply that says no. With a `field`, it has the shape of the mistakes that codecs find. */
export function refusal<Status extends number>(
  status: Status,
  title: string,
  field?: string,
): { status: Status; body: ProblemInput } {
  const issues = field
    ? [{ in: "body", code: "custom", path: [field], message: title } as const]
    : [];
  return { status, body: { title, status, issues } };
}
