import * as t from "@twoway/core/internal";
import type { RuleDefinition, RuleName } from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { absentCallback, markInconclusive, idKeyOf, type Callback } from "../callbacks/absent.js";
import { definedId } from "../callbacks/callbacks.js";
import { STORED } from "../callbacks/constants.js";
import { schemaRule } from "../import/from-json-schema.js";
import type { StoredRule } from "./format.js";

function paramsOf({ params = {}, text }: StoredRule): Record<string, t.Json> {
  return text === undefined
    ? params
    : t.decodeOrThrow(t.record(t.json), parseJson(text, { numbers: "natural" }));
}

function opaqueRule(name: RuleName, params: Record<string, t.Json>): RuleDefinition {
  const apply = (value: unknown): unknown => (markInconclusive(), value);
  const rule: RuleDefinition = { bind: () => ({ name, params, rule, apply, [STORED]: true }) };
  return rule;
}

function definedRule(name: string, params: Record<string, t.Json>): RuleDefinition {
  const test = absentCallback(null, () => true, idKeyOf("defined", definedId(name, params)));
  const options = { name, params, test: test as () => boolean, message: name };
  const defined = t.defineRule(options) as unknown as RuleDefinition;
  // Without `test`, shapes treat the rule as a check, and do not trust the placeholder, which
  // passes everything.
  const rule: RuleDefinition = {
    bind(codec) {
      const { test: _, ...step } = defined.bind(codec);
      return { ...step, rule };
    },
  };
  return rule;
}

function boundOf(bound: unknown): unknown {
  if (!t.isPlainObject(bound)) return bound;
  return "bigint" in bound ? BigInt(String(bound["bigint"])) : new Date(String(bound["date"]));
}

export function restoreRule(stored: StoredRule): RuleDefinition {
  const { warn, ...strict } = stored;
  if (warn) return t.warningRule(restoreRule(strict));
  const { rule, id, callback = null } = stored;
  const params = paramsOf(stored);
  if (stored.defined) return definedRule(rule, params);
  if (stored.opaque) return opaqueRule(rule as RuleName, params);
  const absent = (standIn: Callback): Callback =>
    absentCallback(callback, standIn, idKeyOf(rule, id));
  const bounded = (make: (bound: never) => unknown) => () =>
    make(boundOf(params["bound"]) as never);
  const refining = (make: (check: never, options: never) => unknown) => () =>
    make(absent(() => true) as never, { ...params, id } as never);
  const withOptions = (make: (options: never) => unknown) => () => make(params as never);
  const text = (name: string): string => t.decodeOrThrow(t.string, params[name]);
  const makers: Record<Exclude<RuleName, "defined" | "warn">, () => unknown> = {
    min: bounded(t.min),
    max: bounded(t.max),
    gt: bounded(t.gt),
    lt: bounded(t.lt),
    multipleOf: bounded(t.multipleOf),
    minLength: bounded(t.minLength),
    maxLength: bounded(t.maxLength),
    length: bounded(t.length),
    unique: t.unique,
    trim: t.trim,
    lowercase: t.lowercase,
    uppercase: t.uppercase,
    email: t.email,
    webEmail: t.webEmail,
    uuid: withOptions(t.uuid),
    uri: t.uri,
    webUrl: withOptions(t.webUrl),
    isoDate: t.isoDate,
    isoTime: withOptions(t.isoTime),
    isoDateTime: withOptions(t.isoDateTime),
    isoDuration: withOptions(t.isoDuration),
    ipv4: t.ipv4,
    ipv6: t.ipv6,
    hostname: t.hostname,
    cidr: withOptions(t.cidr),
    base64: withOptions(t.base64),
    nanoid: withOptions(t.nanoid),
    mac: t.mac,
    hex: t.hex,
    ulid: t.ulid,
    cuid2: t.cuid2,
    jwt: t.jwt,
    e164: t.e164,
    slug: t.slug,
    semver: t.semver,
    mimeType: () =>
      "types" in params
        ? t.mimeType(t.decodeOrThrow(t.array(t.string), params["types"]))
        : t.mimeType(),
    startsWith: () => t.startsWith(text("text")),
    endsWith: () => t.endsWith(text("text")),
    includes: () => t.includes(text("text")),
    pattern: () => t.pattern(new RegExp(text("pattern"), text("flags"))),
    refine: refining(t.refine),
    refineAsync: refining(t.refineAsync),
    normalize: () => t.normalize(absent((value: unknown) => value) as never, { id }),
    schema: () => schemaRule(params["schema"] as never),
  };
  if (!Object.hasOwn(makers, rule))
    throw new t.DefinitionError(`there is no rule named ${t.quote(rule)}`);
  return makers[rule as keyof typeof makers]() as RuleDefinition;
}
