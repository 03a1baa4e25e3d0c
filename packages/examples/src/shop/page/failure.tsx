import type { ReactNode } from "react";
import { StatusError, type Problem } from "twoway/http";

/** The body of a declared error. In this contract, each is a `problem` that is worded for people. */
export const problemOf = (error: unknown): Problem | undefined =>
  error instanceof StatusError ? error.body : undefined;

/** Any failed call, in words for the person at the screen. */
export function explain(error: unknown): string {
  const problem = problemOf(error);
  if (problem) return problem.issues[0]?.message ?? problem.title;
  // `fetch` rejects with a TypeError when no reply comes.
  if (error instanceof TypeError) return "The shop cannot be reached. Check your connection.";
  return "Something went wrong in the shop. Try again in a moment.";
}

export function Alert({ children }: { children: ReactNode }): ReactNode {
  return children ? <p role="alert">{children}</p> : null;
}

export function LoadFailure({
  query,
}: {
  query: { error: unknown; refetch(): unknown };
}): ReactNode {
  if (!query.error) return null;
  return (
    <div className="row">
      <Alert>{explain(query.error)}</Alert>
      <button onClick={() => query.refetch()}>Try again</button>
    </div>
  );
}
