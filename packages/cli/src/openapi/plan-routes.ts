// Turns operations into plans for routes, and leaves out what no contract can hold.
import * as t from "@twoway/core/internal";
import type { Node } from "@twoway/core/internal";
import type { SchemaFile, SchemaFileOptions } from "../load/schema-file.js";
import { reasonOf } from "../shell/status.js";
import { buildRoute } from "./build-route.js";
import type { Encoding, Operation, Parameter } from "./model.js";
import { plainParameter } from "./parameters.js";
import { Addresses, PathSpellings } from "./paths.js";
import type { Place } from "./place.js";
import { replyVariants, requestVariants } from "./plan-bodies.js";
import { stylesOf, type CodecAt, type PartField, type RoutePlan } from "./plan.js";

const ANY_TEXT = t.nodeOf(t.string, "string");

function schemasOf({ parameters, body, replies }: Operation): Place[] {
  const contents = [...(body?.contents ?? []), ...[...replies.values()].flat()];
  const all = [...parameters, ...contents.flatMap(({ fields = [] }) => fields)];
  return [
    ...all.flatMap(({ schema }) => schema ?? []),
    ...contents.flatMap(({ schemas }) => schemas),
  ];
}

function fieldOf(parameter: Parameter, codecAt: CodecAt): PartField {
  const { name, schema, required, json, description, deprecated } = parameter;
  const comment = [description?.trim(), deprecated && "@deprecated"].filter(Boolean).join("\n");
  const codec = json && !schema ? t.jsonNode : codecAt(schema, "request");
  return { name, wireName: name, codec, required, json, comment };
}

/** A key for signing in is an ordinary query parameter too, since a client has no other way to send it. */
function queryParameters({ parameters, security, place, path }: Operation): Parameter[] {
  const fixed = new URLSearchParams(path.replace(/#.*/s, "").split("?")[1]);
  const own = parameters.filter((one) => one.in.startsWith("query") && !fixed.has(one.name));
  const keys = Object.values(security).flatMap((scheme) =>
    scheme.type === "apiKey" && scheme.in === "query" ? scheme.name : [],
  );
  const missing = [...new Set(keys)].filter((key) => !own.some(({ name }) => name === key));
  return [...own, ...missing.map((key) => plainParameter(place, key, "query"))];
}

/** The object or record that a parameter holds, where its own keys stand alone, as they do by default. */
function explodedIn(
  { style, json }: Parameter,
  codec: Node,
): t.ObjectNode | t.RecordNode | undefined {
  const node = t.unwrap(codec, ({ role, kind }) => role === "transparent" || kind === "nullable");
  const isKeyed = node.kind === "object" || node.kind === "record";
  return isKeyed && style === "repeated" && !json ? node : undefined;
}

/** Why a parameter's keys cannot stand alone. In `taken`, `undefined` stands for all other keys. */
function whyBracketed(
  { name, description = "" }: Parameter,
  keys: readonly (string | undefined)[],
  taken: ReadonlySet<string | undefined>,
): string | undefined {
  if (description.includes(`${name}[`))
    return "its description shows brackets, and its style does not";
  const clashes = keys.some((key) => key !== name && taken.has(key));
  return clashes ? "its keys clash with other parameters" : undefined;
}

function planQuery(operation: Operation, codecAt: CodecAt): [PartField[], Map<string, Encoding>] {
  const parameters = queryParameters(operation);
  const encodings = new Map<string, Encoding>();
  const taken = new Set<string | undefined>(parameters.map(({ name }) => name));
  const fields = parameters.flatMap((parameter): PartField[] => {
    const field = fieldOf(parameter, codecAt);
    const isWhole = parameter.in === "querystring";
    const node = explodedIn(parameter, field.codec);
    if (!node) {
      if (isWhole) parameter.place.repair("a contract's query is a list of keys", "it is left out");
      else encodings.set(parameter.name, parameter);
      return isWhole ? [] : [field];
    }
    const keys = node.kind === "object" ? [...node.declared.keys()] : [undefined];
    const problem = isWhole ? undefined : whyBracketed(parameter, keys, taken);
    if (problem) {
      parameter.place.repair(problem, "its keys go in brackets");
      encodings.set(parameter.name, { style: "brackets", json: false });
      return [field];
    }
    for (const key of keys) taken.add(key);
    if (node.kind === "record") return [{ ...field, codec: node.value, spread: "rest" }];
    const codec = t.objectNode(node.declared, { unknownKeys: "drop", naming: undefined });
    if (!isWhole) return [{ ...field, codec, spread: "inline" }];
    return node.layout().fields.map(({ name, codec: own, optional }) => {
      return { name, wireName: name, codec: own, required: !optional, json: false };
    });
  });
  return [fields, encodings];
}

function presetField(name: string, preset: string | undefined): PartField[] {
  const field = {
    name,
    wireName: name,
    codec: ANY_TEXT,
    required: false,
    json: false,
  };
  return preset === undefined ? [] : [{ ...field, preset }];
}

function planOperation(operation: Operation, codecAt: CodecAt, paths: PathSpellings): RoutePlan[] {
  const fieldsIn = (location: Parameter["in"]): PartField[] =>
    operation.parameters.filter((one) => one.in === location).map((one) => fieldOf(one, codecAt));
  const { path, wireNames, presets } = paths.spell(operation);
  const params = fieldsIn("path").map((one) => ({
    ...one,
    wireName: wireNames.get(one.name) ?? one.name,
  }));
  const [own, encodings] = planQuery(operation, codecAt);
  const query = [...presets.flatMap(([name, value]) => presetField(name, value)), ...own];
  return requestVariants(operation, codecAt).flatMap((request) =>
    replyVariants(operation, codecAt).map((reply) => {
      const headers = [
        ...fieldsIn("header"),
        ...presetField("content-type", request.mediaType),
        ...presetField("accept", reply.mediaType),
      ];
      return {
        operation,
        suffix: request.suffix + reply.suffix,
        path,
        parts: { params, query, headers, cookies: fieldsIn("cookie") },
        queryStyles: stylesOf(encodings),
        body: request.plan,
        replies: reply.plan,
      };
    }),
  );
}

/** Why a contract would refuse a route, if it would. */
function refusalOf(plan: RoutePlan): string | undefined {
  try {
    buildRoute(plan);
    return undefined;
  } catch (error) {
    if (t.signalOf(error) !== "twoway.definition") throw error;
    return reasonOf(error);
  }
}

export interface Planned {
  readonly plans: readonly RoutePlan[];
  /** The codecs for the references in `others`, as they read replies. */
  readonly others: readonly Node[];
}

/** Loads the operations' schemas together with `others`, so that all share their codecs. */
export function planRoutes(
  file: SchemaFile,
  operations: readonly Operation[],
  others: readonly string[],
  options: SchemaFileOptions,
): Planned {
  const used = operations.flatMap(schemasOf).map(({ reference }) => reference);
  const references = [...new Set([...others, ...used])];
  const indexes = new Map(references.map((reference, index) => [reference, index]));
  const { nodes, requestNodes } = file.importQuietly(references, {
    ...options,
    unnamed: new Set(used),
    prefersTypes: true,
  });
  const codecAt: CodecAt = (schema, side) =>
    schema ? (side === "reply" ? nodes : requestNodes)[indexes.get(schema.reference)!]! : ANY_TEXT;

  const paths = new PathSpellings();
  const addresses = new Addresses();
  const plans = operations.flatMap((operation) => {
    const planned = planOperation(operation, codecAt, paths);
    const refusal = planned.map(refusalOf).find(Boolean);
    if (refusal) {
      operation.place.repair(refusal, "the operation is left out");
      return [];
    }
    const path = addresses.claim(operation, planned[0]!.path);
    return planned.map((plan) => ({ ...plan, path }));
  });
  return { plans, others: nodes.slice(0, others.length) };
}
