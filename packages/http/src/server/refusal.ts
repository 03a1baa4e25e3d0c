// The error replies that a handler sends without a route's function.
import {
  issueAt,
  nodeOf,
  reportsThrow,
  valueRefused,
  withoutSyntaxAdvice,
  type Issue,
  type Options,
} from "@twoway/core/internal";
import { stringifyBytes } from "@twoway/json";
import {
  isProblem,
  PROBLEM_TYPE,
  type RequestIssue,
  type RequestPart,
} from "../contract/problem.js";
import type { ValidationError } from "../contract/validation-error.js";
import type { HeaderList } from "../wire/headers.js";
import type { Outgoing } from "./exchange.js";

const TITLES = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  500: "Internal Server Error",
  501: "Not Implemented",
};

/** Every issue repeats its path, so one long key could make a reply many times its request's size. */
const ISSUE_TEXT_BUDGET = 65_536;

/** An issue with its part of the request, and still with its `cause`. */
export type PartIssue = Issue & { readonly in: RequestPart };

type Wording = Pick<Options, "locale" | "messages">;

/** Thrown to refuse a request from a nested call, such as `rawBody()` in a user's `context`. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 413 | 415,
    detail: string,
  ) {
    super(detail);
  }
}

/** Thrown through middleware for a request that does not fit, so that a transaction rolls back. */
export class RefusedInput extends Error {
  constructor(readonly reply: Outgoing) {
    super("The request does not fit the route.");
  }
}

/**
 * An issue for the client, without its cause, what a callback threw, or advice on parser options.
 */
function publicIssue(issue: PartIssue, { locale, messages }: Wording): RequestIssue {
  const { cause: _, ...rest } = issue;
  const safe = reportsThrow(issue)
    ? { ...rest, ...issueAt([...issue.path], valueRefused(), locale) }
    : { ...rest, message: locale ? issue.message : withoutSyntaxAdvice(issue) };
  return { ...safe, message: messages?.(safe) ?? safe.message };
}

/** Writes bigints as strings, because a rule's bound may be one. */
function textOf(details: object): string {
  return JSON.stringify(details, (_, value: unknown) =>
    typeof value === "bigint" ? String(value) : value,
  );
}

export function problemText(
  status: keyof typeof TITLES,
  detail?: string,
  issues: readonly RequestIssue[] = [],
): string {
  return textOf({ type: "about:blank", title: TITLES[status], status, detail, issues });
}

export function refuse(
  status: keyof typeof TITLES,
  detail?: string,
  issues?: readonly RequestIssue[],
  headers: HeaderList = [],
): Outgoing {
  const body = new TextEncoder().encode(problemText(status, detail, issues));
  return { status, headers: [["content-type", PROBLEM_TYPE], ...headers], body };
}

/** The first issues, as many as a reply may hold, and without what a client must not see. */
function publicIssues(issues: readonly PartIssue[], wording: Wording): RequestIssue[] {
  const shown: RequestIssue[] = [];
  let length = 0;
  for (const issue of issues) {
    if (length > ISSUE_TEXT_BUDGET) break;
    const safe = publicIssue(issue, wording);
    length += textOf(safe).length;
    shown.push(safe);
  }
  return shown;
}

/** The reply to a request that does not fit: the contract's own, or else the automatic 400. */
export function refuseIssues(
  issues: readonly PartIssue[],
  wording: Wording,
  validation?: ValidationError,
  options?: Options,
): Outgoing {
  const shown = publicIssues(issues, wording);
  if (validation) {
    const { status, codec, toBody } = validation;
    // As in the automatic 400, a bound such as a bigint or a date becomes a string.
    const plain = JSON.parse(textOf(shown)) as RequestIssue[];
    const type = isProblem(nodeOf(codec, "validationError")) ? PROBLEM_TYPE : "application/json";
    return {
      status,
      headers: [["content-type", type]],
      body: stringifyBytes(codec, toBody(plain), options),
    };
  }
  const rest =
    shown.length < issues.length ? ` Of ${issues.length} issues, these are the first.` : "";
  return refuse(400, `The request does not fit the route.${rest}`, shown);
}
