import {
  CALL_OPTIONS,
  checkOptions,
  checkUnknownKeys,
  DefinitionError,
  setOwn,
} from "@twoway/core/internal";
import { endpointsOf } from "../contract/contract.js";
import type { Contract } from "../contract/definition.js";
import type { Signature } from "../contract/endpoint.js";
import { replyFor } from "../contract/statuses.js";
import { isStream } from "../wire/bytes.js";
import { listHeaders, type HeaderList } from "../wire/headers.js";
import { EVENT_STREAM } from "../wire/media-type.js";
import { throwIfAborted } from "./abort.js";
import { withOrigin } from "./origin.js";
import { readReply } from "./read-reply.js";
import { StatusError } from "./status-error.js";
import { send, type SentInit } from "./transport.js";
import type { CallOptions, Client, ClientOptions } from "./types.js";
import {
  targetWriter,
  writeBody,
  writeCookies,
  writeOwnHeaders,
  type Parts,
} from "./write-request.js";

/** A name in a later list replaces the same name in an earlier one. */
function mergeHeaders(...lists: HeaderList[]): Headers {
  const headers = new Headers();
  for (const list of lists) {
    for (const [name] of list) headers.delete(name);
    for (const [name, value] of list) headers.append(name, value);
  }
  return headers;
}

function callerOf(
  signature: Signature,
  all: readonly Signature[],
  base: string,
  keys: readonly string[],
  settings: Omit<ClientOptions, "baseUrl" | "keyPrefix">,
): unknown {
  const { fetch: custom, headers: shared, init: defaults, ...options } = settings;
  const writeTarget = targetWriter(signature, all);
  const replies = [...signature.responses];
  const streams = replies.some(([, body]) => body.format === "events");
  const redirects = replies.some(([status]) => /^3(0[12378]|XX)$/.test(String(status)));

  const urlOf = (input: Parts = {}): string => base + writeTarget(input, options);

  async function call(input: Parts & CallOptions = {}) {
    const url = urlOf(input);
    const own = [listHeaders(input.init?.headers), writeOwnHeaders(signature, input, options)];
    const headers = mergeHeaders(
      streams ? [["accept", `${EVENT_STREAM}, */*;q=0.1`]] : [],
      listHeaders(defaults?.headers),
      listHeaders(typeof shared === "function" ? await shared() : shared),
      ...own,
    );
    writeCookies(signature, input, headers, options);
    if (input.lastEventId === "") headers.delete("last-event-id");
    // A header holds bytes, and an `EventSource` sends the id in UTF-8.
    else if (input.lastEventId)
      headers.set("last-event-id", unescape(encodeURIComponent(input.lastEventId)));
    // Only the call's own content type counts: one set for all calls cannot fit every kind of body.
    const givenType = mergeHeaders(...own).get("content-type") ?? undefined;
    const body = writeBody(signature.body, input.body, givenType, options);
    if (body) headers.set("content-type", body.contentType);
    // Headers forwarded from another request describe the framing of that request's body.
    headers.delete("transfer-encoding");
    if (!isStream(body?.content)) headers.delete("content-length");

    const { signal } = input;
    throwIfAborted(signal);
    const controller = new AbortController();
    const forward = (): void => controller.abort(signal?.reason);
    const release = (): void => signal?.removeEventListener("abort", forward);
    const init: SentInit = {
      ...(redirects && { redirect: "manual" }),
      ...defaults,
      ...input.init,
      method: signature.method,
      headers: Object.fromEntries(headers),
      ...(body && { body: body.content }),
      ...(isStream(body?.content) && { duplex: "half" }),
      signal: controller.signal,
    };
    signal?.addEventListener("abort", forward);
    let streaming = false;
    try {
      const { response, request } = send(custom, url, init);
      const reply = await readReply(signature, await response, options, {
        signal: controller.signal,
        disconnect() {
          release();
          // Node forwards an abort only while the `Request` is alive, and this reference keeps it
          // so.
          if (!request?.signal.aborted) controller.abort();
        },
      });
      streaming = replyFor(signature.responses, reply.status)?.format === "events";
      // It must stay the same object, since its `moreWarnings` grows as events are read.
      return Object.assign(reply, { ok: reply.status < 300 });
    } finally {
      if (!streaming) release();
    }
  }

  // Errors are known by identity, since a route of another contract may have the same name.
  const thrown = new WeakSet<object>();
  return Object.assign(withOrigin(call, { keys, signature, options, writeTarget }), {
    url: urlOf,
    async orThrow(input?: Parts & CallOptions) {
      const reply = await call(input);
      if (reply.ok) return reply.body;
      const error = new StatusError(signature.name, reply);
      thrown.add(error);
      throw error;
    },
    isError: (error: object) => thrown.has(error),
  });
}

/**
 * A function for each route. It resolves with a declared reply, narrowed by `ok` or `status`. It rejects
 * with a `CodecError` for input that does not fit, and a `ResponseError` for any other reply.
 *
 * @example
 * const client = createClient(api, { baseUrl: "https://shop.example" });
 * const reply = await client.orders.get({ params: { id: 7n } });
 * if (reply.ok) console.log(reply.body.placedAt);
 */
export function createClient<A extends Contract>(api: A, options: ClientOptions = {}): Client<A> {
  checkOptions(options, [...CALL_OPTIONS, "baseUrl", "fetch", "headers", "init", "keyPrefix"]);
  checkUnknownKeys(options);
  const { baseUrl, keyPrefix = "twoway", ...settings } = options;
  const base = String(baseUrl ?? "").replace(/\/$/, "");
  if (/[?#]/.test(base)) throw new DefinitionError('createClient: baseUrl holds no "?" or "#"');
  const client: Record<string, unknown> = withOrigin({}, { keys: [keyPrefix] });
  const endpoints = endpointsOf(api, "createClient");
  for (const endpoint of endpoints) {
    let owner = client;
    endpoint.keys.forEach((key, index) => {
      if (!Object.hasOwn(owner, key)) {
        const keys = [keyPrefix, ...endpoint.keys.slice(0, index + 1)];
        const isLast = index === endpoint.keys.length - 1;
        const part = isLast
          ? callerOf(endpoint, endpoints, base, keys, settings)
          : withOrigin({}, { keys });
        setOwn(owner, key, part);
      }
      owner = owner[key] as Record<string, unknown>;
    });
  }
  return client as Client<A>;
}
