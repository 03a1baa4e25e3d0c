// What an OpenAPI 3 document says should travel. It is worked out from the document alone, and shares
// no code with the generator.

export type Pair = [name: string, text: string];

export function resolved(document: any, value: any): any {
  if (!value?.$ref) return value;
  const keys: string[] = value.$ref.split("/").slice(1);
  return resolved(
    document,
    keys.reduce((holder, key) => holder[key.replaceAll("~1", "/")], document),
  );
}

/** A typed value as JSON holds it. The tests' integers are small. */
export const wire = (value: unknown): any =>
  JSON.parse(JSON.stringify(value, (_, one) => (typeof one === "bigint" ? Number(one) : one)));

const isScalar = (value: unknown): boolean => typeof value !== "object" || value instanceof Blob;

/** `a[b][0][c]=1`, and `a[]=1` for a list of scalars. */
function bracketed(name: string, value: any): Pair[] {
  if (isScalar(value)) return [[name, String(value)]];
  const isFlatList = Array.isArray(value) && value.every(isScalar);
  return Object.entries(value).flatMap(([key, item]) =>
    bracketed(`${name}[${isFlatList ? "" : key}]`, item),
  );
}

/** A query parameter, or a field of a form that has an `encoding` with a style. */
export function styledPairs(
  name: string,
  value: any,
  { style = "form", explode = style === "form" },
): Pair[] {
  if (value === undefined) return [];
  if (isScalar(value) || style === "deepObject") return bracketed(name, value);
  if (!explode) return [[name, value.join(",")]];
  const items = Object.entries(value);
  return items.flatMap(([key, item]) => dotted(Array.isArray(value) ? name : key, item));
}

/** OpenAPI leaves deeper levels open. */
function dotted(name: string, value: any): Pair[] {
  if (isScalar(value)) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    dotted(Array.isArray(value) ? name : `${name}.${key}`, item),
  );
}

export function formPairs(body: Record<string, any>, encoding: Record<string, any> = {}): Pair[] {
  const part = (value: any): string =>
    value instanceof File
      ? `file ${value.name}`
      : isScalar(value)
        ? String(value)
        : JSON.stringify(wire(value));
  return Object.entries(body).flatMap(([name, value]) => {
    if (encoding[name]?.style) return styledPairs(name, value, encoding[name]);
    return [value].flat().map((item): Pair => [name, part(item)]);
  });
}
