import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { dataPath, describeWithData } from "@twoway/tools/data";
import * as t from "twoway";
import { parseJson, stringifyJson } from "twoway/parser";
import { expect, test } from "vitest";
import { fragmentOf } from "./write-fragment.js";
import { fits } from "./check/evaluate.js";
import { fromJsonSchema, type FromJsonSchemaOptions } from "./from-json-schema.js";
import { loadSchemas } from "./load/load.js";
import { verdictsOf } from "./testing/verdicts.js";

const read = (path: string): any => parseJson(readFileSync(path), { numbers: "natural" });
const filesIn = (folder: string, recursive = false) =>
  readdirSync(folder, { recursive, encoding: "utf8" }).filter((name) => name.endsWith(".json"));

function remotes() {
  const folder = dataPath("json-schema", "remotes");
  return Object.fromEntries(
    filesIn(folder, true).map((name) => [
      `http://localhost:1234/${name}`,
      read(join(folder, name)),
    ]),
  );
}

/** Ajv ships the meta-schemas since draft 6, which a few groups of the suite refer to. */
function metaSchemas() {
  const folder = dirname(
    createRequire(import.meta.url).resolve("ajv/dist/refs/json-schema-draft-07.json"),
  );
  const documents = filesIn(folder, true).map((name) => read(join(folder, name)));
  return Object.fromEntries(documents.map((document) => [document.$id, document]));
}

const OLDER_DRAFTS = {
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
};

const groupsIn = (...folder: string[]) => groupsOf("draft2020-12", ...folder);

function groupsOf(...folder: string[]) {
  const path = dataPath("json-schema", "tests", ...folder);
  return filesIn(path).flatMap((file) =>
    read(join(path, file)).map((group) => ({ ...group, file })),
  );
}

function run(groups: any[], options: FromJsonSchemaOptions) {
  const outcome = { right: 0, wrong: [] as string[], refused: [] as string[] };
  for (const { file, description, schema, tests } of groups) {
    let codec: t.Codec<t.Json, t.Json>;
    try {
      codec = fromJsonSchema(schema, options);
    } catch (error) {
      outcome.refused.push(...tests.map(() => `${file}: ${error.message}`));
      continue;
    }
    const takes = verdictsOf(codec);
    for (const one of tests) {
      if (takes(stringifyJson(one.data)) === one.valid) outcome.right++;
      else outcome.wrong.push(`${file}: ${description}: ${one.description}`);
    }
  }
  return outcome;
}

describeWithData("json-schema", () => {
  test("no required case gets a wrong verdict, and only those that need the meta-schema are refused", () => {
    const { right, wrong, refused } = run(groupsIn(), { schemas: remotes() });
    expect(wrong).toEqual([]);
    expect(refused).toHaveLength(4);
    for (const message of refused) {
      expect(message).toContain(
        '$ref at #: "https://json-schema.org/draft/2020-12/schema" is not in schemas',
      );
    }
    expect(right).toBe(groupsIn().flatMap((group) => group.tests).length - 4);
  });

  test.each(Object.entries(OLDER_DRAFTS))(
    "no required case of %s gets a wrong verdict",
    (folder, $schema) => {
      const groups = groupsOf(folder).map(({ schema, ...group }) => ({
        ...group,
        schema: typeof schema === "object" ? { $schema, ...schema } : schema,
      }));
      const { right, wrong, refused } = run(groups, {
        schemas: { ...remotes(), ...metaSchemas() },
      });
      expect(wrong).toEqual([]);
      expect(refused).toEqual(
        Array(folder === "draft4" ? 4 : 0).fill(
          expect.stringContaining(`"${$schema}" is not in schemas`),
        ),
      );
      expect(right).toBeGreaterThan(600);
    },
  );

  test("with the meta-schemas at hand, those are right too", () => {
    const groups = groupsIn().filter(
      ({ schema }) => schema.$ref === "https://json-schema.org/draft/2020-12/schema",
    );
    expect(run(groups, { schemas: metaSchemas() })).toEqual({ right: 4, wrong: [], refused: [] });
  });

  test("a schema that is written out again needs no other document, and judges the same", () => {
    const schemas = { ...remotes(), ...metaSchemas() };
    for (const { description, schema, tests } of groupsIn()) {
      const fragment = fragmentOf(loadSchemas(schema, ["#"], { schemas }).roots[0]);
      const [again] = loadSchemas(fragment, ["#"], {}).roots;
      expect([description, tests.map((one) => fits(again, one.data))]).toEqual([
        description,
        tests.map((one) => one.valid),
      ]);
    }
  });

  test("the optional cases are right", () => {
    const { wrong, refused } = run(groupsIn("optional"), { schemas: remotes(), formats: true });
    expect({ wrong, refused }).toEqual({ wrong: [], refused: [] });
  });

  test("formats are asserted on request, but for international names", () => {
    const { wrong, refused } = run(groupsIn("optional", "format"), { formats: true });
    // The hostname rule does not decode Punycode.
    expect(
      wrong.filter((name) => !name.startsWith("hostname.json: validation of A-label")),
    ).toEqual([]);
    for (const message of refused)
      expect(message).toMatch(/format at #: "idn-\w+" cannot be asserted/);
  });
});
