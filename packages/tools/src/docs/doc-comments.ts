// Turns each `@example` in a doc comment into a page, so that it is checked as the manual's are.
import { type Files, listFiles, readText } from "../files.js";
import { packagePath } from "../workspace.js";

/** The packages whose examples are whole programs, but for these imports. */
const PACKAGES = ["parser", "core", "json", "compiler", "locales", "schema", "zod"];
const IMPORTS = [
  'import * as t from "twoway";',
  'import { defineLocale } from "twoway/locales";',
  'import en from "twoway/locales/en";',
  'import { JsonReader, JsonSyntaxError, JsonWriter, RawNumber } from "twoway/parser";',
  'import { parseDocument, parseJson, stringifyJson } from "twoway/parser";',
  'import { diff, forStrictOutput, fromJsonSchema, inspect, sample } from "twoway/schema";',
  'import { toJsonSchema, withJsonSchema } from "twoway/schema";',
  'import { fromZod } from "twoway/zod";',
  'import { z } from "zod";',
].join(" ");

/** The lines after the tag, up to the next tag or the end of the comment. */
const EXAMPLE = /^ *\* @example\r?\n((?: *\*(?!\/| @).*\r?\n)+)/gm;

/** Each page is named `FILE.LINE`, and its code keeps the line numbers that it has in that file. */
function pagesIn(file: string, source: string): [string, string][] {
  return Array.from(source.matchAll(EXAMPLE), ({ 1: lines, index }) => {
    const line = source.slice(0, index).split("\n").length;
    const code = lines!.replace(/^ *\* ?/gm, "");
    return [`${file}.${line}`, `\`\`\`ts\n${IMPORTS}${"\n".repeat(line - 1)}${code}\`\`\`\n`];
  });
}

export function docCommentPages(): Files {
  const pages = PACKAGES.flatMap((name) =>
    listFiles(packagePath(name, "src")).flatMap((file) =>
      pagesIn(`packages/${name}/src/${file}`, readText(packagePath(name, "src"), file)),
    ),
  );
  return Object.fromEntries(pages);
}
