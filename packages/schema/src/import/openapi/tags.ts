// The values that a discriminator's property has in each schema.
import { BOOLEAN, NUMBER, OBJECT, STRING } from "@twoway/core/internal";
import { EVERY_TYPE, type Discriminator, type Schema } from "../schema.js";
import { choiceOf, includedIn, resolved, typesIn } from "./graph.js";

type Listed = readonly unknown[] | undefined;

/** The values that all the lists have. `undefined` stands for any value. */
const common = (lists: readonly Listed[]): Listed =>
  lists.reduce((a, b) => (a && b ? a.filter((value) => b.includes(value)) : (a ?? b)), undefined);

/** Goes through a schema's parts and alternatives, and combines what `own` lists for each. */
function listedIn(schema: Schema, own: (part: Schema) => Listed, type: number): Listed {
  const known = new Map<Schema, Listed>();
  function visit(whole: Schema): Listed {
    if (known.has(whole)) return known.get(whole);
    known.set(whole, undefined);
    const lists = includedIn(whole).flatMap((part) => {
      const each = choiceOf(part)
        ?.filter((one) => typesIn(one) & type)
        .map(visit);
      return [own(part), each?.every(Boolean) ? [...new Set(each.flat())] : undefined];
    });
    known.set(whole, common(lists));
    return known.get(whole);
  }
  return visit(schema);
}

/** The values that a schema itself allows for a key, where it lists them. */
export function listedTags(schema: Schema, key: string): Listed {
  const ofProperty = ({ properties }: Schema): Listed => {
    const property = properties?.get(key);
    return property && listedIn(property, (part) => part.enum, EVERY_TYPE);
  };
  return listedIn(schema, ofProperty, OBJECT);
}

/** The keys of a `mapping` that lead to a schema. */
export function mappedTags(schema: Schema, { mapping }: Discriminator): string[] {
  const target = resolved(schema);
  return [...mapping].filter(([, one]) => resolved(one) === target).map(([tag]) => tag);
}

/** The tag of a schema that no `mapping` mentions: the name that it is referred to by. */
export function implicitTag(schema: Schema): string | undefined {
  const target = resolved(schema);
  const named = includedIn(schema).find((one) => one === target || one.openApi?.component);
  return target.openApi?.tag ?? named?.openApi?.component;
}

/** The tags, of those written as `texts`, that a schema allows. A `mapping` has only strings. */
export function allowedTags(schema: Schema, key: string, texts: readonly string[]): unknown[] {
  const listed = listedTags(schema, key);
  if (listed) return listed.filter((value) => texts.includes(String(value)));
  const types = typesIn({
    allOf: includedIn(schema).flatMap((part) => part.properties?.get(key) ?? []),
  });
  return texts.flatMap<unknown>((text) => {
    if (types & STRING) return text;
    if (types & BOOLEAN && /^(true|false)$/.test(text)) return text === "true";
    return types & NUMBER && String(Number(text)) === text ? Number(text) : [];
  });
}

/** The tags that a schema's name stands for. A listed value may spell it another way: `credit_card`. */
export function tagsNamed(schema: Schema, key: string, name: string): unknown[] {
  const exact = allowedTags(schema, key, [name]);
  const letters = (text: unknown): string =>
    String(text)
      .replace(/[\s_.-]/g, "")
      .toLowerCase();
  const listed = exact.length ? undefined : listedTags(schema, key);
  return listed?.filter((value) => letters(value) === letters(name)) ?? exact;
}

/** What `schema` must also fit to have one of these tags. */
export function tagConstraint(schema: Schema, key: string, tags: readonly unknown[]): Schema {
  return {
    ...(typesIn(schema) === EVERY_TYPE && { type: ["object"] }),
    properties: new Map([[key, { enum: tags }]]),
    required: [key],
  };
}
