// Which keywords count, going by `$schema`.
import { quoteWhole } from "@twoway/parser/internal";
import { describeValue, isObject } from "@twoway/core/internal";
import type { JsonSchemaTarget } from "../../export/target.js";
import { LEFT_OUT, type OnFlaw } from "./refuse.js";

/** `"openapi-3.0"` stands for the schemas of Swagger 2.0 too. */
export type Draft = JsonSchemaTarget | "draft-04" | "draft-2019-09";

export interface Dialect {
  readonly draft: Draft;
  /** The vocabularies that a custom meta-schema lists. Without it, all count. */
  readonly vocabularies?: ReadonlySet<string>;
}

const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/vocab\/(.*)$/;
const KNOWN = /^(core|applicator|unevaluated|validation|meta-data|format-annotation|content)$/;

const bare = (uri: unknown): string =>
  typeof uri === "string" ? uri.replace(/^https?:\/\/|#$/g, "") : "";

/** The draft that a `$schema` names, where it is one that can be read. */
export function draftOf(uri: unknown): Draft | undefined {
  const name = bare(uri);
  // "Draft 5" only reworded draft-04, and draft-07 only added keywords to draft-06.
  if (/^json-schema\.org\/draft-0[45]\/schema$/.test(name)) return "draft-04";
  if (/^json-schema\.org\/draft-0[67]\/schema$/.test(name)) return "draft-07";
  if (name === "json-schema.org/draft/2019-09/schema") return "draft-2019-09";
  const current =
    /^(json-schema\.org\/draft\/2020-12\/schema|spec\.openapis\.org\/oas\/3\.\d\/dialect\/[\w-]+)$/;
  return current.test(name) ? "draft-2020-12" : undefined;
}

/** Whether a draft is older than 2019-09, and so ignores the keywords beside a `$ref`. */
export const isOld = (draft: Draft): boolean => !draft.startsWith("draft-20");

export interface DialectContext {
  /** The document that the `$schema` names, where `schemas` has it. */
  readonly metaSchema: unknown;
  /** The draft for a schema that names none. */
  readonly fallback: Draft;
  readonly pointer: string;
  readonly formats: boolean;
  readonly onFlaw: OnFlaw;
}

export function dialectOf(uri: unknown, context: DialectContext): Dialect {
  const { metaSchema, fallback, pointer, formats, onFlaw } = context;
  if (uri === undefined || bare(uri) === "json-schema.org/schema") return { draft: fallback };
  const known = draftOf(uri);
  if (known) return { draft: known };
  const draft = isObject(metaSchema) && draftOf(metaSchema["$schema"]);
  if (!draft) {
    const got = typeof uri === "string" ? quoteWhole(uri) : describeValue(uri);
    const wanted =
      "draft 4, 6, 7, 2019-09 or 2020-12, or a meta-schema of those that is in schemas";
    const problem = `expected ${wanted}, got ${got}`;
    onFlaw({ keyword: "$schema", pointer, problem, remedy: `it is read as ${fallback}` });
    return { draft: fallback };
  }
  const listed = metaSchema["$vocabulary"];
  if (!isObject(listed)) return { draft };
  const vocabularies = new Set<string>();
  for (const [vocabulary, needed] of Object.entries(listed)) {
    const name = VOCABULARY.exec(vocabulary)?.[1] ?? "";
    const assertsFormats = name === "format-assertion" || name === "format";
    vocabularies.add(name);
    if (!needed || KNOWN.test(name) || (formats && assertsFormats)) continue;
    const problem = `${quoteWhole(vocabulary)} ${assertsFormats ? "needs formats: true" : "is not supported"}`;
    onFlaw({ keyword: "$vocabulary", pointer: String(uri), problem, remedy: LEFT_OUT });
  }
  // Draft 2019-09 has `unevaluated*` among the applicators.
  if (draft === "draft-2019-09" && vocabularies.has("applicator")) vocabularies.add("unevaluated");
  return { draft, vocabularies };
}

/** The keywords that came with draft 2019-09, and those that came with 2020-12. */
export const SINCE_2019 =
  /^((min|max)Contains|dependent(Required|Schemas)|unevaluated\w+|\$recursiveRef)$/;
export const SINCE_2020 = /^(prefixItems|\$dynamicRef)$/;
const VALIDATION =
  /^(type|enum|const|multipleOf|(min|max|exclusive)\w+|pattern|uniqueItems|required|dependentRequired)$/;
const APPLICATOR =
  /^(\w+Of|not|if|then|else|(prefixI|i)tems|contains|(patternP|additionalP|p)roperties|propertyNames|dependentSchemas)$/;

/**
 * Whether a keyword means anything in a dialect. Schemas that name draft-04 often use `const` or
 * `if` and mean it, so the keywords of draft-07 count in all older drafts.
 */
export function isKeywordOf(keyword: string, { draft, vocabularies }: Dialect): boolean {
  if (draft !== "draft-2020-12" && SINCE_2020.test(keyword)) return false;
  if (isOld(draft)) return !SINCE_2019.test(keyword);
  if (!vocabularies) return true;
  if (VALIDATION.test(keyword)) return vocabularies.has("validation");
  if (APPLICATOR.test(keyword)) return vocabularies.has("applicator");
  return !keyword.startsWith("unevaluated") || vocabularies.has("unevaluated");
}
