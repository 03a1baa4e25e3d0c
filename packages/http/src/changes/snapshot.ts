// A contract as JSON to commit. It holds everything that affects requests and replies, sorted so
// that reordering the source code does not change it.
import * as t from "@twoway/core/internal";
import { fromSnapshot, openSnapshot, toSnapshot } from "@twoway/schema/internal";
import {
  form,
  type Body,
  type DeclaredReply,
  type FormOptions,
  type ReplyBody,
} from "../contract/body.js";
import { contract, endpointsOf } from "../contract/contract.js";
import type { Contract, RouteDefinition } from "../contract/definition.js";
import {
  isSecured,
  labelOf,
  pathOf,
  takesInput,
  TEXT_PARTS,
  type Signature,
} from "../contract/endpoint.js";
import { namedEvents } from "../contract/named-events.js";
import { withCookies, withHeaders } from "../contract/reply-parts.js";
import { PART_LIMITS } from "../contract/form-options.js";
import { route } from "../contract/route.js";
import type { StatusKey } from "../contract/statuses.js";
import { storedStyles } from "../contract/styles.js";
import { validationError } from "../contract/validation-error.js";
import { variantOf } from "../contract/variants.js";

const VERSION = 2;

/** Whether a route uses something that version 1 lacks. A contract with no such route is version 1. */
function needsVersion2(signature: Signature): boolean {
  const { segments, cookies, validation, responses } = signature;
  const isNewReply = ([status, reply]: [StatusKey, DeclaredReply]): boolean =>
    typeof status !== "number" ||
    !!(reply.headers ?? reply.cookies) ||
    (reply.format === "events" && !!(reply.end ?? reply.named));
  return (
    !!cookies ||
    !!signature.search ||
    hasStyles(signature) ||
    (!!validation && takesInput(signature)) ||
    segments.some(({ pieces }) => pieces) ||
    [...responses].some(isNewReply)
  );
}

/** The options of a form that were not left at their defaults. */
function formOptionsOf(body: Body): object | undefined {
  if (body.format !== "form") return undefined;
  const options: Record<string, unknown> = {
    style: storedStyles(body.style),
    stream: body.streamed?.name,
  };
  for (const name of PART_LIMITS) {
    const limit = body[name];
    options[name] = limit && Math.min(limit, Number.MAX_VALUE);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.length ? Object.fromEntries(given) : undefined;
}

const hasStyles = ({ queryStyle, body }: Signature): boolean =>
  !!(storedStyles(queryStyle) ?? formOptionsOf(body));

/** Whether JSON claims to be a contract's snapshot, of any version. */
export function isContractSnapshot(json: unknown): boolean {
  return t.isObject(json) && json.twoway === "contract";
}

export function toContractSnapshot(api: Contract): t.Json {
  // Equal codecs are stored once, named after their first use, such as "GET /orders query".
  const codecs: Record<string, unknown> = {};
  const names = new Map<string, string>();
  function nameOf(codec: t.Node, usage: string): string {
    const snapshot = toSnapshot(t.asCodec(codec));
    const text = JSON.stringify(snapshot);
    // Routes with one method and path have the same usages.
    const name = names.get(text) ?? (usage in codecs ? `${usage} ${names.size}` : usage);
    names.set(text, name);
    codecs[name] = snapshot;
    return name;
  }

  function storeBody(body: DeclaredReply, usage: string): object {
    const { named, end } = body.format === "events" ? body : { named: undefined, end: undefined };
    const events = [...(named ?? [])]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, codec]) => [name, nameOf(codec, `${usage} event ${name}`)]);
    return {
      format: named ? "namedEvents" : body.format,
      ...("contentType" in body && { contentType: body.contentType }),
      ...(named
        ? { named: Object.fromEntries(events) }
        : "codec" in body && { codec: nameOf(body.codec, usage) }),
      ...formOptionsOf(body),
      ...(end !== undefined && { end }),
      ...(body.headers && { headers: nameOf(body.headers, `${usage} headers`) }),
      ...(body.cookies && { cookies: nameOf(body.cookies, `${usage} cookies`) }),
    };
  }

  function storeRoute(signature: Signature): object {
    const { method, body, responses, validation, security, maxBytes } = signature;
    const label = labelOf(signature);
    const queryStyle = storedStyles(signature.queryStyle);
    const parts = TEXT_PARTS.flatMap((part) => {
      const codec = signature[part];
      return codec ? [[part, nameOf(codec, `${label} ${part}`)]] : [];
    });
    return {
      method,
      path: pathOf(signature) + signature.search,
      ...Object.fromEntries(parts),
      ...(queryStyle && { queryStyle }),
      ...(body.format !== "none" && { body: storeBody(body, `${label} body`) }),
      responses: Object.fromEntries(
        [...responses].map(([status, reply]) => [status, storeBody(reply, `${label} ${status}`)]),
      ),
      ...(validation && takesInput(signature) && { validation: validation.status }),
      ...(isSecured(security) && { security: JSON.parse(JSON.stringify(security)) }),
      // JSON has no infinity.
      ...(maxBytes !== undefined && { maxBytes: Math.min(maxBytes, Number.MAX_VALUE) }),
    };
  }

  const keyOf = (signature: Signature): string =>
    `${pathOf(signature)}${signature.search} ${signature.method} ${variantOf(signature)}`;
  const sorted = [...endpointsOf(api, "snapshot")].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const version =
    sorted.some(needsVersion2) || new Set(sorted.map(labelOf)).size < sorted.length ? 2 : 1;
  return { twoway: "contract", version, routes: sorted.map(storeRoute), codecs } as t.Json;
}

function snapshotCodec() {
  const strict = <F extends t.FieldCodecs>(fields: F) =>
    t.object(fields, { unknownKeys: "reject" }) as unknown as t.ObjectCodec<F>;
  const limit = t.optional(t.number);
  const styles = t.optional(t.record(t.string));
  const name = t.optional(t.string);
  const end = t.optional(t.string);
  const parts = { headers: name, cookies: name };
  const body = t.union([
    strict({ format: t.literal("none"), ...parts }),
    strict({ format: t.literal("raw"), contentType: t.string, ...parts }),
    strict({ format: t.literal("json"), contentType: t.string, codec: t.string, ...parts }),
    strict({
      format: t.literal("form"),
      codec: t.string,
      style: styles,
      stream: t.optional(t.string),
      maxParts: limit,
      maxPartBytes: limit,
      maxBufferedBytes: limit,
    }),
    strict({ format: t.literal("events"), codec: t.string, end, ...parts }),
    strict({ format: t.literal("namedEvents"), named: t.record(t.string), end, ...parts }),
  ]);
  const storedRoute = strict({
    method: t.string,
    path: t.string,
    params: name,
    query: name,
    queryStyle: styles,
    headers: name,
    cookies: name,
    body: t.optional(body),
    responses: t.record(body),
    validation: t.optional(t.int),
    security: t.optional(t.record(t.object({ type: t.string }, { unknownKeys: "keep" }))),
    maxBytes: t.optional(t.number),
  });
  return strict({
    twoway: t.literal("contract"),
    version: t.int.with(t.min(1)),
    routes: t.array(storedRoute),
    codecs: t.record(t.json),
  });
}

interface StoredBody {
  readonly format: string;
  readonly codec?: string;
  readonly named?: Record<string, string>;
  readonly end?: string;
  readonly headers?: string;
  readonly cookies?: string;
}

function restore(stored: t.Infer<ReturnType<typeof snapshotCodec>>): Contract {
  const codecs = new Map(
    Object.entries(stored.codecs).map(([name, one]) => [name, fromSnapshot(one)]),
  );
  function codecOf(name: string): t.AnyCodec {
    if (codecs.has(name)) return codecs.get(name) as t.AnyCodec;
    throw new TypeError(`there is no codec named ${t.quote(name)}`);
  }
  function bodyOf({ codec, named, headers, cookies, ...rest }: StoredBody): unknown {
    const events = Object.entries(named ?? {}).map(([name, one]) => [name, codecOf(one)]);
    let body = (
      named
        ? namedEvents(Object.fromEntries(events), { end: rest.end })
        : { ...rest, ...(codec !== undefined && { codec: codecOf(codec) }) }
    ) as ReplyBody;
    if (headers !== undefined) body = withHeaders(body, codecOf(headers));
    if (cookies !== undefined) body = withCookies(body, codecOf(cookies));
    return body;
  }

  const labels = new Set<string>();
  const routes = stored.routes.map(({ validation: status, ...one }) => {
    const definition: Record<string, unknown> = { ...one };
    for (const part of TEXT_PARTS)
      if (one[part] !== undefined) definition[part] = codecOf(one[part]);
    if (one.maxBytes === Number.MAX_VALUE) definition.maxBytes = Infinity;
    if (one.body?.format === "form") {
      const { format: _, codec, ...options } = one.body;
      definition.body = form(codecOf(codec), options as FormOptions);
    } else if (one.body) definition.body = bodyOf(one.body);
    const replies = Object.entries(one.responses).map(([status, body]) => [status, bodyOf(body)]);
    definition.responses = Object.fromEntries(replies);
    // `route` checks what the types cannot.
    const restored = route<RouteDefinition>(definition as never);
    const address = `${one.method} ${one.path}`;
    const label = labels.has(address) ? `${address} ${labels.size}` : address;
    labels.add(label);
    if (status === undefined) return [label, restored];
    const { codec = "" } = (one.responses[status] ?? {}) as StoredBody;
    // A restored contract is never served, so the body is never made.
    const validation = validationError(status, codecOf(codec), () => undefined);
    return [label, contract({ route: restored }, { validation })];
  });
  return contract(Object.fromEntries(routes));
}

/**
 * Restores a contract for `diff`. It has no callbacks, and its routes are named by method and path.
 */
export function fromContractSnapshot(json: unknown): Contract {
  if (!isContractSnapshot(json)) throw new TypeError("expected the snapshot of a contract");
  return openSnapshot(json, VERSION, snapshotCodec(), restore);
}
