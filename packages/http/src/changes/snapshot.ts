// A contract as JSON to commit. It holds everything that affects requests and replies, sorted so
// that reordering the source code does not change it.
import * as t from "@twoway/core/internal";
import { fromSnapshot, openSnapshot, toSnapshot } from "@twoway/schema/internal";
import { form, type Body, type FormOptions } from "../contract/body.js";
import { contract, endpointsOf } from "../contract/contract.js";
import type { Contract, RouteDefinition } from "../contract/definition.js";
import { isSecured, labelOf, pathOf, type Signature } from "../contract/endpoint.js";
import { route } from "../contract/route.js";
import { storedStyles } from "../contract/styles.js";

/** Version 2 added `end` to events, and styles. A contract with neither is still stored as version 1. */
const VERSION = 2;
const TEXT_PARTS = ["params", "query", "headers"] as const;

const hasEnd = (body: Body): body is Body & { end: string } =>
  body.format === "events" && body.end !== undefined;

/** The options of a form that were not left at their defaults. */
function formOptionsOf(body: Body): object | undefined {
  const style = body.format === "form" && storedStyles(body.style);
  return style ? { style } : undefined;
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
    const name = names.get(text) ?? usage;
    names.set(text, name);
    codecs[name] = snapshot;
    return name;
  }

  const storeBody = (body: Body, usage: string): object => ({
    format: body.format,
    ...("contentType" in body && { contentType: body.contentType }),
    ...("codec" in body && { codec: nameOf(body.codec, usage) }),
    ...formOptionsOf(body),
    ...(hasEnd(body) && { end: body.end }),
  });

  function storeRoute(signature: Signature): object {
    const { method, body, responses, security, maxBytes } = signature;
    const label = labelOf(signature);
    const queryStyle = storedStyles(signature.queryStyle);
    const parts = TEXT_PARTS.flatMap((part) => {
      const codec = signature[part];
      return codec ? [[part, nameOf(codec, `${label} ${part}`)]] : [];
    });
    return {
      method,
      path: pathOf(signature),
      ...Object.fromEntries(parts),
      ...(queryStyle && { queryStyle }),
      ...(body.format !== "none" && { body: storeBody(body, `${label} body`) }),
      responses: Object.fromEntries(
        [...responses].map(([status, reply]) => [status, storeBody(reply, `${label} ${status}`)]),
      ),
      ...(isSecured(security) && { security: JSON.parse(JSON.stringify(security)) }),
      // JSON has no infinity.
      ...(maxBytes !== undefined && { maxBytes: Math.min(maxBytes, Number.MAX_VALUE) }),
    };
  }

  const keyOf = (signature: Signature): string => `${pathOf(signature)} ${signature.method}`;
  const sorted = [...endpointsOf(api, "snapshot")].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const hasEnds = sorted.some(({ responses }) => [...responses.values()].some(hasEnd));
  const version = hasEnds || sorted.some(hasStyles) ? 2 : 1;
  return { twoway: "contract", version, routes: sorted.map(storeRoute), codecs } as t.Json;
}

function snapshotCodec() {
  const strict = <F extends t.FieldCodecs>(fields: F) =>
    t.object(fields, { unknownKeys: "reject" }) as unknown as t.ObjectCodec<F>;
  const styles = t.optional(t.record(t.string));
  const body = t.union([
    strict({ format: t.literal("none") }),
    strict({ format: t.literal("raw"), contentType: t.string }),
    strict({ format: t.literal("json"), contentType: t.string, codec: t.string }),
    strict({ format: t.literal("form"), codec: t.string, style: styles }),
    strict({ format: t.literal("events"), codec: t.string, end: t.optional(t.string) }),
  ]);
  const name = t.optional(t.string);
  const storedRoute = strict({
    method: t.string,
    path: t.string,
    params: name,
    query: name,
    queryStyle: styles,
    headers: name,
    body: t.optional(body),
    responses: t.record(body),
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

function restore(stored: t.Infer<ReturnType<typeof snapshotCodec>>): Contract {
  const codecs = new Map(
    Object.entries(stored.codecs).map(([name, one]) => [name, fromSnapshot(one)]),
  );
  function codecOf(name: string): unknown {
    if (codecs.has(name)) return codecs.get(name);
    throw new TypeError(`there is no codec named ${t.quote(name)}`);
  }
  const bodyOf = (body: { format: string; codec?: string }): object =>
    body.codec === undefined ? body : { ...body, codec: codecOf(body.codec) };

  const routes = stored.routes.map((one) => {
    const definition: Record<string, unknown> = { ...one };
    for (const part of TEXT_PARTS)
      if (one[part] !== undefined) definition[part] = codecOf(one[part]);
    if (one.maxBytes === Number.MAX_VALUE) definition.maxBytes = Infinity;
    if (one.body?.format === "form") {
      const { format: _, codec, ...options } = one.body;
      definition.body = form(codecOf(codec) as t.AnyCodec, options as FormOptions);
    } else if (one.body) definition.body = bodyOf(one.body);
    const replies = Object.entries(one.responses).map(([status, body]) => [status, bodyOf(body)]);
    definition.responses = Object.fromEntries(replies);
    // `route` checks what the types cannot.
    return [`${one.method} ${one.path}`, route<RouteDefinition>(definition as never)];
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
