// Decodes the parts of a request that a framework has routed. All adapters share this.
import {
  checkOptions,
  childOf,
  decodeEntriesAsync,
  DEFAULT_MAX_ISSUES,
  DefinitionError,
  QUERY_STYLE,
} from "@twoway/core/internal";
import type { Issue, Locale, Node, Options, Result } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { bodyOf } from "../contract/endpoint.js";
import type { Problem, RequestPart } from "../contract/problem.js";
import { checkKeyed, checkLimit } from "../contract/route.js";
import type { Outgoing } from "../server/exchange.js";
import { acceptBody, decodeBody } from "../server/read-body.js";
import { readUrlEncoded } from "../server/read-strings.js";
import { Refusal, refuse, refuseIssues, type PartIssue } from "../server/refusal.js";
import type { Bytes } from "../wire/bytes.js";
import type { HeaderList } from "../wire/headers.js";
import { HEADERS_STYLE, PARAMS_STYLE, type Pair } from "../wire/strings.js";

export type CodecBody = Extract<Body, { format: "json" | "form" }>;

/** The codecs of a request's parts, once they have been checked. */
export interface PartCodecs {
  readonly params: Node | undefined;
  readonly query: Node | undefined;
  readonly headers: Node | undefined;
  readonly body: CodecBody | undefined;
}

/** The options that all adapters take. `Req` is the framework's object for a request. */
export interface AdapterOptions<Req> extends Pick<
  Options,
  "messages" | "maxDepth" | "maxDigits" | "maxIssues"
> {
  /** Gives what codecs' callbacks get as `ctx.context`, such as the user or a database. */
  readonly context?: ((request: Req) => unknown) | undefined;
  /** Words the issues for people. A function picks a locale for each request. */
  readonly locale?: Locale | ((request: Req) => Locale | undefined) | undefined;
  /** Gets what decoding warned of, such as a value that a `fallback` replaced. */
  readonly onWarnings?:
    | ((warnings: readonly (Issue & { readonly in: RequestPart })[], request: Req) => void)
    | undefined;
}

/** How an adapter reads its framework's request. */
export interface PartSource {
  /** A whole URL, or only its path and query. */
  readonly url: string;
  /** The path's parameters, with their escapes decoded. */
  params(): object;
  headers(): HeaderList;
  /** Checks, reads and decodes the body. It may throw a `Refusal`. */
  body(body: CodecBody, options: Options): Promise<Result<unknown>>;
}

export type DecodedParts =
  | { readonly ok: true; readonly values: Partial<Record<RequestPart, unknown>> }
  | { readonly ok: false; readonly problem: Problem };

/** Checks an adapter's options. `own` names those that the other adapters lack. */
export function checkAdapterOptions(options: object, own: readonly string[], where: string): void {
  const shared = [
    "messages",
    "maxDepth",
    "maxDigits",
    "maxIssues",
    "context",
    "locale",
    "onWarnings",
  ];
  checkOptions(options, [...shared, ...own]);
  checkLimit((options as Options).maxBytes, where);
}

export function codecBodyOf(given: unknown, where: string): CodecBody {
  const body = bodyOf(given, where);
  if (body.format === "form" && body.streamed) {
    throw new DefinitionError(`${where}: only the route of a contract can stream a form's files`);
  }
  if (body.format === "form") checkKeyed(body.codec, where);
  if (body.format === "json" || body.format === "form") return body;
  throw new DefinitionError(`${where}: expected a codec, or form(codec)`);
}

/**
 * Checks the codecs that a user gave. `names` maps the framework's name of each part to ours. An
 * unknown name is refused, since ignoring it would leave that part unchecked.
 */
export function partsOf(
  given: object,
  names: Readonly<Record<string, RequestPart>>,
  where: string,
): PartCodecs {
  const parts: { -readonly [Part in RequestPart]: PartCodecs[Part] } = {
    params: undefined,
    query: undefined,
    headers: undefined,
    body: undefined,
  };
  for (const [name, codec] of Object.entries(given)) {
    const part = Object.hasOwn(names, name) ? names[name] : undefined;
    if (!part) {
      const known = Object.keys(names).join(", ");
      throw new DefinitionError(`${where}: expected codecs under ${known}, got "${name}"`);
    }
    if (parts[part]) throw new DefinitionError(`${where}: "${name}" is a second ${part} codec`);
    if (part === "body") parts.body = codecBodyOf(codec, `${where}, ${name}`);
    else checkKeyed((parts[part] = childOf(codec, `${where}, ${name}`)), `${where}, ${name}`);
  }
  return parts;
}

/** Checks a body's content type, encoding and charset, and then reads and decodes it. */
export async function decodeBytes(
  body: CodecBody,
  header: (name: string) => string | null,
  read: () => Promise<Bytes>,
  options: Options,
): Promise<Result<unknown>> {
  const bytes = await acceptBody(body, { header }, read);
  // The size was checked while reading, against a limit that may be above the parser's default.
  return decodeBody(body, bytes, header("content-type"), { ...options, maxBytes: Infinity });
}

export const tooLarge = (limit: number): Refusal =>
  new Refusal(413, `The body is larger than ${limit} bytes.`);

function queryOf(url: string): string {
  return /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? "";
}

/** An optional parameter is `undefined` when absent, and Express splits a wildcard at its slashes. */
function pairsOf(params: object): Pair<string>[] {
  return Object.entries(params)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, Array.isArray(value) ? value.join("/") : String(value)]);
}

/** A refusal as data, so that each framework can send it in its own way. */
function refused({ body }: Outgoing): DecodedParts {
  return { ok: false, problem: JSON.parse(new TextDecoder().decode(body as Bytes)) };
}

/** Decodes every part, so that one reply names all that is wrong. */
export async function decodeParts<Req>(
  { params, query, headers, body }: PartCodecs,
  source: PartSource,
  request: Req,
  settings: AdapterOptions<Req>,
): Promise<DecodedParts> {
  const { maxDepth, maxDigits, maxIssues, messages } = settings;
  const context = settings.context && (await settings.context(request));
  const locale = typeof settings.locale === "function" ? settings.locale(request) : settings.locale;
  const options = { context, locale, maxDepth, maxDigits, maxIssues };

  // The body comes first, so that no rule runs if its type or size is refused.
  let decodedBody: Result<unknown> | undefined;
  try {
    decodedBody = body && (await source.body(body, options));
  } catch (error) {
    if (error instanceof Refusal) return refused(refuse(error.status, error.message));
    throw error;
  }

  const values: Partial<Record<RequestPart, unknown>> = {};
  const issues: PartIssue[] = [];
  const warnings: PartIssue[] = [];
  const most = Math.max(1, maxIssues ?? DEFAULT_MAX_ISSUES);
  function take(part: RequestPart, result: Result<unknown>): void {
    if (result.ok) values[part] = result.value;
    const [into, found] = result.ok ? [warnings, result.warnings] : [issues, result.issues];
    for (const issue of found ?? []) if (into.length < most) into.push({ in: part, ...issue });
  }
  if (params) {
    take(
      "params",
      await decodeEntriesAsync(params, pairsOf(source.params()), PARAMS_STYLE, options),
    );
  }
  if (query) take("query", await readUrlEncoded(query, queryOf(source.url), QUERY_STYLE, options));
  if (headers) {
    take("headers", await decodeEntriesAsync(headers, source.headers(), HEADERS_STYLE, options));
  }
  if (decodedBody) take("body", decodedBody);

  if (issues.length) return refused(refuseIssues(issues, { locale, messages }));
  if (warnings.length) settings.onWarnings?.(warnings, request);
  return { ok: true, values };
}

/** Decoded parameters, over those that the codec does not declare and other middleware may need. */
export function mergeParams(original: unknown, decoded: unknown): unknown {
  const isPlain = !!decoded && Object.getPrototypeOf(decoded) === Object.prototype;
  return isPlain ? { ...(original as object), ...decoded } : decoded;
}
