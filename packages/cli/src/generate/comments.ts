import type { Description } from "@twoway/core/internal";
import { stringifyJson } from "@twoway/parser/internal";
import { pascalCase } from "../print/names.js";

/** The doc comment for a codec's descriptions. The outermost comes first, and wins. */
export function commentFor(descriptions: readonly Description[], name: string): string | undefined {
  const text = descriptions.find((one) => one.description !== undefined)?.description ?? "";
  const given = descriptions.find((one) => one.meta && "default" in one.meta)?.meta?.["default"];
  const unchecked = descriptions.flatMap(
    ({ meta }) => (meta?.["unchecked"] as string[] | undefined) ?? [],
  );
  const lines = [
    // A title that only repeats the name says nothing.
    pascalCase(text).toLowerCase() === pascalCase(name).toLowerCase() ? "" : text.trim(),
    unchecked.length ? `The codec does not check the schema's "${unchecked.join('", "')}".` : "",
    given === undefined ? "" : `@default ${stringifyJson(given)}`,
    descriptions.some((one) => one.deprecated) ? "@deprecated" : "",
  ];
  return lines.filter(Boolean).join("\n") || undefined;
}
