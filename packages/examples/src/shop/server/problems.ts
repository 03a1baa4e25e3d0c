import type { Problem } from "twoway/http";

export const notFound = { status: 404, body: { title: "No such product", status: 404 } } as const;

/** A mistake that only the server can find, in the shape of those that the codecs find. */
export function wrongField<Status extends number>(
  status: Status,
  field: string,
  message: string,
): { status: Status; body: Omit<Problem, "type"> } {
  const issue = { in: "body", code: "custom", path: [field], message } as const;
  return { status, body: { title: message, status, issues: [issue] } };
}
