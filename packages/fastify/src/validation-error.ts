// Turns a refused request into the error that Fastify's own validation would throw.
import type { FastifyInstance, RouteOptions } from "fastify";
import type { Problem, RequestIssue } from "@twoway/http/internal";

type Formatter = NonNullable<RouteOptions["schemaErrorFormatter"]>;

const PROBLEM = /*#__PURE__*/ Symbol.for("twoway.fastify.problem");

/**
 * The problem details of a request that a codec has refused, or `undefined` for any other error.
 *
 * @example
 * app.setErrorHandler((error, request, reply) => {
 *   const problem = problemOf(error);
 *   if (!problem) throw error;
 *   return reply.code(problem.status).type("application/problem+json").send(problem);
 * });
 */
export function problemOf(error: unknown): Problem | undefined {
  return (error as { [PROBLEM]?: Problem } | undefined)?.[PROBLEM];
}

const partName = (issue: RequestIssue): Parameters<Formatter>[1] =>
  issue.in === "query" ? "querystring" : issue.in;

const pointerOf = ({ path }: RequestIssue): string =>
  path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

/** Fastify has no getter for what `setSchemaErrorFormatter` has set, so this finds it by its key. */
function formatterOf(app: FastifyInstance): Formatter | undefined {
  for (let scope = app; scope; scope = Object.getPrototypeOf(scope)) {
    const key = Object.getOwnPropertySymbols(scope).find(
      ({ description }) => description === "fastify.schemaErrorFormatter",
    );
    if (key) return Reflect.get(scope, key) ?? undefined;
  }
  return undefined;
}

const entryFor = (issue: RequestIssue): Parameters<Formatter>[0][number] => ({
  keyword: issue.code,
  instancePath: pointerOf(issue),
  schemaPath: "#",
  params: issue.params ?? {},
  message: issue.message,
});

function validationError(
  issues: readonly RequestIssue[],
  first: RequestIssue,
  formatter: Formatter | undefined,
): Error {
  const lines = issues.map((issue) => `${partName(issue)}${pointerOf(issue)} ${issue.message}`);
  // A formatter is told the name of one part, so it gets only that part's issues, as in Fastify.
  const validation = issues.filter((issue) => !formatter || issue.in === first.in).map(entryFor);
  const validationContext = partName(first);
  const error: Error & { code?: string } = formatter
    ? formatter(validation, validationContext)
    : new Error(lines.join(", "));
  error.code ||= "FST_ERR_VALIDATION";
  return Object.assign(error, { validation, validationContext });
}

/** An error in the shape of Fastify's own validation errors, so that error handlers keep working. */
export function errorFor(
  problem: Problem,
  app: FastifyInstance,
  routeFormatter: Formatter | undefined,
): Error {
  const { status, detail, issues } = problem;
  const [first] = issues;
  const error: Error & { statusCode?: number } = first
    ? validationError(issues, first, routeFormatter ?? formatterOf(app))
    : new Error(detail);
  error.statusCode ||= status;
  // Not enumerable, so that a logger does not print the issues twice.
  return Object.defineProperty(error, PROBLEM, { value: problem, configurable: true });
}
