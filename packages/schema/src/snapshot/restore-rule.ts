import * as t from "@twoway/core/internal";
import type { RuleDefinition } from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { absentCallback, guess, roleOf, type Callback } from "../callbacks/absent.js";
import { definedId } from "../callbacks/callbacks.js";
import { STORED } from "../callbacks/given.js";
import { schemaRule } from "../import/from-json-schema.js";
import type { StoredRule } from "./format.js";

function paramsOf({ params = {}, text }: StoredRule): Record<string, t.Json> {
  return text === undefined
    ? params
    : t.decodeOrThrow(t.record(t.json), parseJson(text, { numbers: "natural" }));
}

function opaqueRule(name: string, params: Record<string, t.Json>): RuleDefinition {
  const apply = (value: unknown): unknown => (guess(), value);
  const rule: RuleDefinition = { bind: () => ({ name, params, rule, apply, [STORED]: true }) };
  return rule;
}

function definedRule(name: string, params: Record<string, t.Json>): RuleDefinition {
  const test = absentCallback(null, () => true, roleOf("defined", definedId(name, params)));
  const options = { name, params, test: test as () => boolean, message: name };
  const { bind } = t.defineRule(options) as unknown as RuleDefinition;
  // With no `test`, no shape takes the stand-in's word that a value passes.
  const rule: RuleDefinition = {
    bind(codec) {
      const { test: _, ...step } = bind(codec);
      return { ...step, rule };
    },
  };
  return rule;
}

function boundOf(bound: unknown): unknown {
  if (!t.isPlainObject(bound)) return bound;
  return "bigint" in bound ? BigInt(String(bound["bigint"])) : new Date(String(bound["date"]));
}

type Maker = (...args: never[]) => unknown;

export function restoreRule(stored: StoredRule): RuleDefinition {
  const { rule, id, callback = null } = stored;
  const params = paramsOf(stored);
  if (stored.defined) return definedRule(rule, params);
  if (stored.opaque) return opaqueRule(rule, params);
  const absent = (standIn: Callback): Callback =>
    absentCallback(callback, standIn, roleOf(rule, id));
  const bounded = {
    min: t.min,
    max: t.max,
    gt: t.gt,
    lt: t.lt,
    multipleOf: t.multipleOf,
    minLength: t.minLength,
    maxLength: t.maxLength,
  };
  const plain = {
    unique: t.unique,
    trim: t.trim,
    lowercase: t.lowercase,
    email: t.email,
    uuid: t.uuid,
    uri: t.uri,
    isoDate: t.isoDate,
    isoTime: t.isoTime,
    isoDateTime: t.isoDateTime,
    isoDuration: t.isoDuration,
    ipv4: t.ipv4,
    ipv6: t.ipv6,
    hostname: t.hostname,
  };
  const groups: [Record<string, Maker>, () => unknown[]][] = [
    [bounded, () => [boundOf(params["bound"])]],
    [plain, () => []],
    [
      { pattern: t.pattern },
      () => [
        new RegExp(
          t.decodeOrThrow(t.string, params["pattern"]),
          t.decodeOrThrow(t.string, params["flags"]),
        ),
      ],
    ],
    [
      { refine: t.refine, refineAsync: t.refineAsync },
      () => [absent(() => true), { ...params, id }],
    ],
    [{ normalize: t.normalize }, () => [absent((value: unknown) => value), { id }]],
    [{ schema: schemaRule }, () => [params["schema"]]],
  ];
  const [makers, args] = groups.find(([named]) => Object.hasOwn(named, rule)) ?? [];
  if (!makers || !args) throw new t.DefinitionError(`there is no rule named ${t.quote(rule)}`);
  return makers[rule]!(...(args() as never[])) as RuleDefinition;
}
