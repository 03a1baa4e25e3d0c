import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "twoway";
import { contract, route, toOpenApi } from "twoway/http";
import * as schemaEntry from "twoway/schema";
import { afterAll, describe, expect, test } from "vitest";
import { loadSchemaCodec } from "../load/schema-file.js";
import { evaluate } from "../testing/modules.js";
import { generateModule } from "./generate.js";

const folder = mkdtempSync(join(tmpdir(), "twoway-openapi-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(content: unknown, name = "api.json"): string {
  const path = join(folder, name);
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

function generated(argument: string) {
  const warnings: string[] = [];
  const { source } = generateModule(argument, { warn: (message) => warnings.push(message) });
  return {
    source,
    warnings,
    codecs: evaluate(source, { twoway: t, "twoway/schema": schemaEntry }),
  };
}

const documentOf = (schemas: object, openapi = "3.0.3") =>
  file({ openapi, components: { schemas } });
const moduleOf = (schemas: object, openapi?: string) => generated(documentOf(schemas, openapi));

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: "string" };
const whole = { type: "integer" };
const shape = (properties: object, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});

/** The good values are read and written back unchanged, and the bad ones are refused. */
function expectVerdicts(codec: t.Codec, good: unknown[], bad: unknown[]): void {
  for (const value of good)
    expect(JSON.parse(t.stringify(codec, t.decodeOrThrow(codec, value)))).toEqual(value);
  expect(bad.filter((value) => t.decode(codec, value).ok)).toEqual([]);
}

describe.each(["3.0.3", "3.1.0", "3.2.0"])("nullable in OpenAPI %s", (version) => {
  const nullable = true;
  test.each([
    ["an enum", { ...text, enum: ["a"], nullable }],
    ["an enum with no type", { enum: ["a"], nullable }],
    ["a reference", { ...ref("Word"), nullable }],
    ["an allOf", { allOf: [ref("Word")], nullable }],
    ["an allOf with a type", { ...text, allOf: [ref("Word")], nullable }],
    ["a part of an allOf", { allOf: [ref("Word"), { nullable }] }],
    ["an anyOf", { anyOf: [ref("Word"), { type: "boolean" }], nullable }],
    ["an alternative", { oneOf: [ref("Word"), { nullable }] }],
    [
      "two alternatives",
      {
        oneOf: [
          { ...text, nullable },
          { type: "boolean", nullable },
        ],
      },
    ],
    ["x-nullable", { ...text, "x-nullable": true }],
  ])("allows null for %s", (_, Maybe) => {
    const { codecs, warnings } = moduleOf({ Maybe, Word: text }, version);
    expectVerdicts(codecs.Maybe, [null, "a"], [1]);
    expectVerdicts(codecs.Word, ["a"], [null]);
    expect(warnings).toEqual([]);
  });
});

describe("a discriminator", () => {
  const discriminator = { propertyName: "kind" };
  const Cat = shape({ kind: text, lives: whole });
  const Dog = { ...shape({ kind: text }), properties: { kind: text, tricks: whole } };
  const oneOf = [ref("Cat"), ref("Dog")];
  const extend = (base: string, properties: object) => ({ allOf: [ref(base), shape(properties)] });
  const pets = (cat: unknown, dog: unknown): [unknown[], unknown[]] => [
    [
      { kind: cat, lives: 9 },
      { kind: dog, tricks: 1, lives: 1 },
    ],
    [{ kind: cat, tricks: 1 }, { kind: "Fox", lives: 9 }, { lives: 9 }, "Cat"],
  ];
  const heirs = { Cat: extend("Pet", { lives: whole }), Dog: extend("Pet", { tricks: whole }) };
  const mapped = { ...discriminator, mapping: { cat: ref("Cat").$ref, dog: "Dog" } };

  test.each([
    ["oneOf, by name", { Pet: { oneOf, discriminator }, Cat, Dog }, "Cat", "Dog"],
    ["anyOf, by mapping", { Pet: { anyOf: oneOf, discriminator: mapped }, Cat, Dog }, "cat", "dog"],
    [
      "a mapping of only some",
      { Pet: { oneOf, discriminator: { ...discriminator, mapping: { cat: "Cat" } } }, Cat, Dog },
      "cat",
      "Dog",
    ],
    [
      "the members' own values",
      {
        Pet: { oneOf: [ref("Cat"), shape({ kind: { enum: ["d"] } })], discriminator },
        Cat: shape({ kind: { enum: ["c"] }, lives: whole }),
      },
      "c",
      "d",
    ],
    [
      "members with no type and no such property",
      {
        Pet: { oneOf, discriminator },
        Cat: { properties: { lives: whole }, required: ["lives"] },
        Dog: { required: ["tricks"] },
      },
      "Cat",
      "Dog",
    ],
    [
      "numbers",
      {
        Pet: { oneOf, discriminator: { ...discriminator, mapping: { 1: "Cat", 2: "Dog" } } },
        Cat: shape({ kind: whole, lives: whole }),
        Dog: shape({ kind: whole }),
      },
      1,
      2,
    ],
    [
      "a choice in an allOf",
      { Pet: { allOf: [{ oneOf }, { discriminator }] }, Cat, Dog },
      "Cat",
      "Dog",
    ],
    [
      "a choice behind a reference",
      { Pet: { ...ref("Any"), discriminator: mapped }, Any: { anyOf: oneOf }, Cat, Dog },
      "cat",
      "dog",
    ],
    [
      "names that an enum spells in lower case",
      { Pet: shape({ kind: { enum: ["cat", "dog"] } }, { oneOf, discriminator }), Cat, Dog },
      "cat",
      "dog",
    ],
    [
      "a base with such an enum",
      { Pet: shape({ kind: { enum: ["cat", "dog"] } }, { discriminator }), ...heirs },
      "cat",
      "dog",
    ],
    ["a base", { Pet: shape({ kind: text }, { discriminator }), ...heirs }, "Cat", "Dog"],
    [
      "a base with a mapping and an enum",
      { Pet: shape({ kind: { enum: ["cat", "dog"] } }, { discriminator: mapped }), ...heirs },
      "cat",
      "dog",
    ],
    [
      "a part of a base",
      { Pet: { allOf: [shape({ kind: text }, { discriminator })] }, ...heirs },
      "Cat",
      "Dog",
    ],
    [
      "a base that lists its heirs",
      { Pet: shape({ kind: text }, { oneOf, discriminator: mapped }), ...heirs },
      "cat",
      "dog",
    ],
    [
      "a base of the alternatives",
      {
        Pet: { oneOf },
        Base: shape({ kind: text }, { discriminator }),
        Cat: extend("Base", { lives: whole }),
        Dog: extend("Base", { tricks: whole }),
      },
      "Cat",
      "Dog",
    ],
    [
      "a mapping alone",
      { Pet: shape({ kind: text }, { discriminator: mapped }), Cat, Dog },
      "cat",
      "dog",
    ],
    [
      "heirs that narrow the property",
      {
        Pet: shape({ kind: text }, { discriminator }),
        Cat: extend("Pet", { kind: { enum: ["c"] }, lives: whole }),
        Dog: extend("Pet", { kind: { enum: ["d"] }, tricks: whole }),
      },
      "c",
      "d",
    ],
    [
      "two levels",
      {
        Pet: shape({ kind: text }, { discriminator }),
        Mammal: extend("Pet", {}),
        Cat: extend("Mammal", { lives: whole }),
        Dog: extend("Mammal", { tricks: whole }),
      },
      "Cat",
      "Dog",
    ],
  ])("makes a tagged union of %s", (_, schemas, cat, dog) => {
    const path = documentOf(schemas);
    const { codecs, source, warnings } = generated(path);
    expectVerdicts(codecs.Pet, ...pets(cat, dog));
    expectVerdicts(loadSchemaCodec(path, "Pet", {}) as t.Codec, ...pets(cat, dog));
    expect(t.decode(codecs.Pet, { kind: cat, lives: "9" })).toMatchObject({
      issues: [{ path: ["lives"] }],
    });
    expect(source).not.toContain("fromJsonSchema");
    expect(warnings).toEqual([]);
  });

  test("gives each heir its tag, and makes a use of the base a union of them", () => {
    const Home = shape({ pet: { allOf: [ref("Pet")], nullable: true } });
    const Pet = shape({ kind: { enum: ["cat", "dog"] } }, { discriminator: mapped });
    const { source, codecs } = moduleOf({ Pet, Home, ...heirs });
    expect(source).toContain("const Pet = t.union([Cat, Dog]);");
    expect(source).toContain('kind: t.literal("cat")');
    expectVerdicts(
      codecs.Home,
      [{ pet: null }, { pet: { kind: "cat", lives: 1 } }],
      [{ pet: { kind: "cat" } }],
    );
  });

  test("leaves the tag open in an extension that the mapping does not mention", () => {
    const Pet = shape({ kind: text }, { discriminator: mapped });
    const { codecs } = moduleOf({ Pet, Owned: extend("Pet", { owner: text }), ...heirs });
    expectVerdicts(codecs.Owned, [{ kind: "cat", owner: "Ana" }], [{ kind: "cat" }]);
  });

  test.each([{}, { oneOf: [ref("Cat")] }])(
    "closes a base and its heir as one object, with %j",
    (more) => {
      const closed = { additionalProperties: false };
      const { codecs, warnings } = moduleOf({
        Pet: shape({ kind: text }, { ...closed, discriminator, ...more }),
        Cat: shape({ lives: whole }, { ...closed, allOf: [ref("Pet")] }),
      });
      const cat = { kind: "Cat", lives: 9 };
      expectVerdicts(
        codecs.Pet,
        [cat],
        [
          { ...cat, legs: 4 },
          { kind: "Pet", lives: 9 },
        ],
      );
      expect(warnings).toEqual([
        expect.stringContaining("additionalProperties at #/components/schemas/Cat"),
      ]);
    },
  );

  test("on a base that its heirs refer to gives one definition for it", () => {
    const Pet = shape({ kind: text }, { discriminator });
    const { codecs } = moduleOf({ Pet, Cat: extend("Pet", { friend: ref("Pet") }) });
    expect(Object.keys(codecs).sort()).toEqual(["Cat", "Pet"]);
    const cat = (friend: object) => ({ kind: "Cat", friend });
    expectVerdicts(codecs.Pet, [cat(cat({ kind: "Pet" }))], [cat({ kind: "Cat" })]);
  });

  test("may have another below it", () => {
    const { codecs } = moduleOf({
      Pet: shape({ kind: text }, { discriminator }),
      Dog: { ...extend("Pet", { breed: text }), discriminator: { propertyName: "breed" } },
      Pug: extend("Dog", { snores: whole }),
    });
    const pug = { kind: "Dog", breed: "Pug", snores: 1 };
    expectVerdicts(
      codecs.Pet,
      [pug],
      [
        { ...pug, kind: "Pug" },
        { ...pug, snores: "" },
      ],
    );
  });

  test("takes the default of OpenAPI 3.2 for an absent or unknown tag", () => {
    const Pet = {
      oneOf: [...oneOf, ref("Other")],
      discriminator: { ...discriminator, defaultMapping: "Other" },
    };
    const { codecs } = moduleOf({ Pet, Cat, Dog, Other: shape({ name: text }) }, "3.2.0");
    const good = [{ name: "" }, { kind: "Fox", name: "" }, { kind: "Dog" }];
    expectVerdicts(codecs.Pet, good, [{ kind: "Cat", name: "" }, {}]);
  });

  test("is a name in Swagger 2.0", () => {
    const allOf = [{ $ref: "#/definitions/Pet" }, shape({ lives: whole })];
    const definitions = {
      Pet: shape({ kind: text }, { discriminator: "kind" }),
      Cat: { allOf, "x-ms-discriminator-value": "cat" },
      Photo: { type: "file" },
    };
    const { codecs, warnings } = generated(file({ swagger: "2.0", definitions }));
    expectVerdicts(codecs.Pet, [{ kind: "cat", lives: 1 }, { kind: "Pet" }], [{ kind: "cat" }]);
    expect(warnings).toEqual([]);
  });
});

describe("readOnly and writeOnly", () => {
  const User = shape({ id: { ...ref("Id"), readOnly: true }, secret: ref("Secret"), name: text });
  const schemas = {
    User,
    Id: whole,
    Secret: { ...text, writeOnly: true },
    Team: shape({ lead: ref("User") }),
  };
  const [reply, request] = [
    { id: 1, name: "" },
    { secret: "", name: "" },
  ];

  test("a schema's name reads replies, and its Input requests", () => {
    const { codecs } = moduleOf(schemas);
    expect(Object.keys(codecs).sort()).toEqual([
      "Id",
      "Secret",
      "Team",
      "TeamInput",
      "User",
      "UserInput",
    ]);
    expectVerdicts(codecs.Team, [{ lead: reply }], [{ lead: request }]);
    expectVerdicts(codecs.TeamInput, [{ lead: request }], [{ lead: reply }]);
  });

  test("one schema can be asked for", () => {
    const path = documentOf(schemas);
    expectVerdicts(generated(`${path}#User`).codecs.UserInput, [request], [reply]);
    expectVerdicts(loadSchemaCodec(path, "UserInput", {}) as t.Codec, [request], [reply]);
  });

  test("the flag and the requirement may be in different parts", () => {
    const { codecs } = moduleOf({
      Base: shape({ id: whole }),
      Marked: { allOf: [ref("Base"), { properties: { id: { readOnly: true } } }] },
    });
    expectVerdicts(codecs.MarkedInput, [{}], [{ id: "" }]);
    for (const codec of [codecs.Marked, codecs.Base]) expectVerdicts(codec, [{ id: 1 }], [{}]);
    expect(codecs.BaseInput).toBeUndefined();
  });
});

describe("wide integers", () => {
  const Id = { ...whole, format: "int64" };
  const big = 9007199254740993n;

  test("an int64 is a bigint wherever it is used", () => {
    const { codecs } = moduleOf({
      Id,
      Either: { oneOf: [ref("Id"), text] },
      Loose: { anyOf: [shape({ id: ref("Id") }), shape({ id: text })] },
      Checked: shape({ id: ref("Id") }, { not: { required: ["no"] } }),
    });
    expect([`${big}`, "1", '"1"'].map((one) => t.parseOrThrow(codecs.Either, one))).toEqual([
      big,
      1n,
      "1",
    ]);
    expect(t.parseOrThrow(codecs.Loose, '{"id":"1"}')).toEqual({ id: "1" });
    for (const codec of [codecs.Loose, codecs.Checked]) {
      expect(t.parseOrThrow(codec, '{"id":1}')).toEqual({ id: 1n });
      expect(t.stringify(codec, t.parseOrThrow(codec, `{"id":${big}}`))).toBe(`{"id":${big}}`);
    }
  });

  test.each([
    [{ format: "uint64" }, "t.uint64"],
    [{ minimum: -(2 ** 63), maximum: 2 ** 63 }, "t.int64"],
    [{ minimum: 0, maximum: 2 ** 64 }, "t.uint64"],
    [{ format: "int64", minimum: 0.5, multipleOf: 2 }, "t.int64.with(t.min(0.5), t.multipleOf(2))"],
    [{ format: "int32" }, "t.int"],
  ])("%j is %s", (keywords, codec) => {
    expect(moduleOf({ Id: { ...whole, ...keywords } }).source).toContain(`const Id = ${codec};`);
  });
});

describe("a document from toOpenApi", () => {
  const named = <C extends t.AnyCodec>(name: string, codec: C) => t.describe(codec, { name });
  const Cat = named("Cat", t.object({ kind: t.literal("cat"), id: t.int64 }));
  const Dog = named("Dog", t.object({ kind: t.enumOf(["dog", "pup"]) }));
  const documentFor = (Pet: t.AnyCodec) => {
    const get = route({ method: "GET", path: "/pet", responses: { 200: named("Pet", Pet) } });
    return toOpenApi(contract({ get }), { title: "Pets", version: "1" });
  };
  const mapping = { cat: ref("Cat").$ref, dog: ref("Dog").$ref, pup: ref("Dog").$ref };
  const tagged = {
    oneOf: [ref("Cat"), ref("Dog")],
    discriminator: { propertyName: "kind", mapping },
  };

  test("has a discriminator for a tagged union, and for no other", () => {
    const schemaOf = (Pet: t.AnyCodec) => documentFor(Pet).components.schemas["Pet"];
    expect(schemaOf(t.union([Cat, Dog]))).toEqual(tagged);
    expect(schemaOf(t.nullable(t.union([Cat, Dog])))).toEqual({
      anyOf: [tagged, { type: "null" }],
    });
    const inline = t.union([t.object({ is: t.literal("a") }), t.object({ is: t.literal("b") })]);
    expect(schemaOf(inline)).toHaveProperty("discriminator", { propertyName: "is" });
    expect(schemaOf(t.union([Cat, t.object({ name: t.string })]))).not.toHaveProperty(
      "discriminator",
    );
  });

  test("is read back with its union and its int64", () => {
    const { source, warnings } = generated(file(documentFor(t.union([Cat, Dog]))));
    expect(source).toContain("const Pet = t.union([Cat, Dog]);");
    expect(source).toMatch(/id: t\.int64[, ]/);
    expect(warnings).toEqual([]);
  });
});

describe("a flaw", () => {
  test.each([
    ["exclusiveMinimum", { minimum: 1, exclusiveMinimum: true }, [2], [1]],
    ["oneOf", { ...text, oneOf: [] }, [""], [1]],
    ["allOf", { allOf: text }, [""], [1]],
    ["maxLength", { maxLength: "1" }, ["a"], ["ab"]],
    ["type", { type: "Long" }, [1], [""]],
    ["type", { type: "any" }, [1, ""], []],
    ["required", { properties: { a: { required: true } } }, [{ a: 1 }], [{}]],
    ["required", { required: "a" }, [{ a: 1 }], [{}]],
    ["items", { items: [text] }, [["", 1]], [[1]]],
    ["pattern", { ...text, pattern: "(" }, [""], [1]],
    [
      "patternProperties",
      { patternProperties: { "(": text }, additionalProperties: false },
      [{ a: 1 }],
      [],
    ],
    ["enum", { ...text, enum: [1, true] }, ["1", "true"], [1]],
    ["enum", { ...text, enum: [] }, ["a"], [1]],
    ["properties", { properties: { a: null } }, [{ a: 1 }], []],
    ["$ref", { items: ref("Gone") }, [[1]], []],
    ["$ref", { anyOf: [text, ref("Odd")] }, [""], [1]],
    ["$ref", { $id: "urn:odd", type: "array", items: ref("Odd") }, [[[]]], [[1]]],
    ["$recursiveRef", { type: "array", items: { $recursiveRef: "#" } }, [[[]]], [[1]]],
    ["discriminator", { ...text, discriminator: {} }, [""], [1]],
  ])("in %s of %j is worked around, with a warning", (keyword, Odd, good, bad) => {
    const { codecs, warnings } = moduleOf({ Odd }, "3.1.0");
    expectVerdicts(codecs.Odd, good, bad);
    expect(warnings).toEqual([expect.stringContaining(`: ${keyword} at #/components/schemas/Odd`)]);
  });

  test("is refused under --strict, which lists all", () => {
    const path = documentOf({ A: { oneOf: [] }, B: { minLength: -1 } });
    expect(() => generateModule(path, { strict: true })).toThrow(
      expect.objectContaining({
        message: expect.stringContaining("has 2 flaws"),
        details: expect.stringMatching(/oneOf at #\/components\/schemas\/A: .*\n.*minLength at /),
      }),
    );
  });
});

describe("YAML anchors", () => {
  const head = "openapi: 3.0.3\ncomponents:\n  schemas:\n";

  test("may be used any number of times, and each use keeps its name", () => {
    const uses = Array.from({ length: 150 }, (_, index) => `    Word${index}: *word\n`).join("");
    const { codecs } = generated(
      file(`${head}    Word: &word { type: string }\n${uses}`, "api.yaml"),
    );
    expect(Object.keys(codecs)).toHaveLength(151);
    expectVerdicts(codecs.Word149, [""], [1]);
  });

  test("may not multiply without end", () => {
    const levels = Array.from(
      { length: 30 },
      (_, at) => `x-${at + 1}: &a${at + 1} [*a${at}, *a${at}]\n`,
    );
    const path = file(`x-0: &a0 1\n${levels.join("")}${head}    A: { const: *a30 }`, "api.yaml");
    expect(() => generated(path)).toThrow(/aliases repeat more than .* at line 2\d/);
  });
});
