import { CALL_OPTIONS, checkOptions, DefinitionError, setOwn } from "@twoway/core/internal";
import { endpointsOf } from "../contract/contract.js";
import type { Contract } from "../contract/definition.js";
import type { Signature } from "../contract/endpoint.js";
import { replyFor } from "../contract/statuses.js";
import { isStream } from "../wire/bytes.js";
import { listHeaders, type HeaderList } from "../wire/headers.js";
import { EVENT_STREAM } from "../wire/media-type.js";
import { throwIfAborted } from "./abort.js";
import { readReply } from "./read-reply.js";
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
  settings: ClientOptions,
): unknown {
  const { baseUrl: _, fetch: custom, headers: shared, init: defaults, ...options } = settings;
  const writeTarget = targetWriter(signature, all);
  const replies = [...signature.responses];
  const streams = replies.some(([, body]) => body.format === "events");
  const redirects = replies.some(([status]) => /^3(0[12378]|XX)$/.test(String(status)));

  return async (input: Parts & CallOptions = {}) => {
    const url = base + writeTarget(input, options);
    const own = [listHeaders(input.init?.headers), writeOwnHeaders(signature, input, options)];
    const headers = mergeHeaders(
      streams ? [["accept", `${EVENT_STREAM}, */*;q=0.1`]] : [],
      listHeaders(defaults?.headers),
      listHeaders(typeof shared === "function" ? await shared() : shared),
      ...own,
    );
    writeCookies(signature, input, headers, options);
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
      return reply;
    } finally {
      if (!streaming) release();
    }
  };
}

/**
 * A function for each route. It resolves with a declared reply, narrowed by `status`. It rejects
 * with a `CodecError` for input that does not fit, and a `ResponseError` for any other reply.
 */
export function createClient<A extends Contract>(api: A, options: ClientOptions = {}): Client<A> {
  checkOptions(options, [...CALL_OPTIONS, "baseUrl", "fetch", "headers", "init"]);
  const base = String(options.baseUrl ?? "").replace(/\/$/, "");
  if (/[?#]/.test(base)) throw new DefinitionError('createClient: baseUrl holds no "?" or "#"');
  const client: Record<string, unknown> = {};
  const endpoints = endpointsOf(api, "createClient");
  for (const endpoint of endpoints) {
    let owner = client;
    endpoint.keys.forEach((key, index) => {
      const isLast = index === endpoint.keys.length - 1;
      if (!Object.hasOwn(owner, key))
        setOwn(owner, key, isLast ? callerOf(endpoint, endpoints, base, options) : {});
      owner = owner[key] as Record<string, unknown>;
    });
  }
  return client as Client<A>;
}
