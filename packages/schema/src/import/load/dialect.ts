// Which keywords count, going by `$schema`.
import { quoteWhole } from "@twoway/parser/internal";
import { describeValue, isObject } from "@twoway/core/internal";
import type { JsonSchemaTarget } from "../../export/target.js";
import { refuse } from "./refuse.js";

export interface Dialect {
  readonly draft: JsonSchemaTarget;
  /** The vocabularies that a custom meta-schema lists. Without it, all count. */
  readonly vocabularies?: ReadonlySet<string>;
}

const VOCABULARY = "https://json-schema.org/draft/2020-12/vocab/";
const KNOWN = /^(core|applicator|unevaluated|validation|meta-data|format-annotation|content)$/;

/** The draft that a `$schema` names, where it is one that can be read. */
export function draftOf(uri: unknown): JsonSchemaTarget | undefined {
  const name = typeof uri === "string" ? uri.replace(/^https?:\/\/|#$/g, "") : "";
  // Draft-07 only added keywords to draft-06.
  if (/^json-schema\.org\/draft-0[67]\/schema$/.test(name)) return "draft-07";
  const current =
    /^(json-schema\.org\/draft\/2020-12\/schema|spec\.openapis\.org\/oas\/3\.1\/dialect\/[\w-]+)$/;
  return current.test(name) ? "draft-2020-12" : undefined;
}

/** `metaSchema` is the document that `uri` names, where `schemas` has it. */
export function dialectOf(
  uri: unknown,
  metaSchema: unknown,
  pointer: string,
  formats: boolean,
): Dialect {
  const known = draftOf(uri);
  if (known) return { draft: known };
  const draft = isObject(metaSchema) && draftOf(metaSchema["$schema"]);
  if (!draft) {
    const got = typeof uri === "string" ? quoteWhole(uri) : describeValue(uri);
    const wanted = "draft 2020-12, draft-07, or a meta-schema of those that is in schemas";
    refuse("$schema", pointer, `expected ${wanted}, got ${got}`);
  }
  const listed = metaSchema["$vocabulary"];
  if (!isObject(listed)) return { draft };
  const vocabularies = new Set<string>();
  for (const [vocabulary, needed] of Object.entries(listed)) {
    const name = vocabulary.startsWith(VOCABULARY) ? vocabulary.slice(VOCABULARY.length) : "";
    vocabularies.add(name);
    if (!needed || KNOWN.test(name) || (formats && name === "format-assertion")) continue;
    const problem = name === "format-assertion" ? "needs formats: true" : "is not supported";
    refuse("$vocabulary", String(uri), `${quoteWhole(vocabulary)} ${problem}`);
  }
  return { draft, vocabularies };
}

const NEWER =
  /^(prefixItems|(min|max)Contains|dependent(Required|Schemas)|unevaluated\w+|\$(dynamic|recursive)Ref)$/;
const VALIDATION =
  /^(type|enum|const|multipleOf|(min|max|exclusive)\w+|pattern|uniqueItems|required|dependentRequired)$/;
const APPLICATOR =
  /^(\w+Of|not|if|then|else|(prefixI|i)tems|contains|(patternP|additionalP|p)roperties|propertyNames|dependentSchemas)$/;

/** Whether a keyword means anything in a dialect. */
export function isKeywordOf(keyword: string, { draft, vocabularies }: Dialect): boolean {
  if (draft !== "draft-2020-12") return !NEWER.test(keyword);
  if (!vocabularies) return true;
  if (VALIDATION.test(keyword)) return vocabularies.has("validation");
  if (APPLICATOR.test(keyword)) return vocabularies.has("applicator");
  return !keyword.startsWith("unevaluated") || vocabularies.has("unevaluated");
}
