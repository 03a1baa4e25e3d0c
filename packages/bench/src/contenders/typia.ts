import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { writeGenerated } from "../harness/generated.js";
import { versionOf } from "../harness/places.js";
import { list, quote } from "../shapes/dialect.js";
import { guarded, type Contender } from "./contender.js";

const either = (members: readonly string[]): string => `(${members.join(" | ")})`;

/** TypeScript runs in another process, so that its heap does not weigh on the timings. */
function transform(source: string): string {
  const input = writeGenerated(`typia-${versionOf("typia")}`, source, ".mts");
  const output = `${input}.txt`;
  if (!existsSync(output)) {
    const script = fileURLToPath(new URL("typia-transform.ts", import.meta.url));
    execFileSync(process.execPath, [...process.execArgv, script, input, output]);
  }
  return readFileSync(output, "utf8");
}

export const typia: Contender = {
  name: "typia",
  library: "typia",
  imports: 'import typia, { type tags } from "typia";',
  dialect: {
    scalars: {
      string: "string",
      number: "number",
      int: '(number & tags.Type<"int64">)',
      int64: "number",
      boolean: "boolean",
    },
    literal: quote,
    enumOf: (values) => either(values.map(quote)),
    array: (item) => `${item}[]`,
    record: (value) => `Record<string, ${value}>`,
    nullable: (inner) => either([inner, "null"]),
    tuple: list,
    union: either,
    tagged: (_, members) => either(members),
    object: (fields) =>
      `{ ${fields.map((field) => `${quote(field.name)}${field.optional ? "?" : ""}: ${field.code};`).join(" ")} }`,
    declare: (name, code) => `interface ${name} ${code}`,
  },
  setUp: (schema) => `type Root = ${schema};\n  const is = typia.createIs<Root>();`,
  operations: {
    decode: guarded("is(value)"),
    refuse: `((validate) => (text) => validate(JSON.parse(text)).errors)(
    typia.createValidate<Root>())`,
    stringify: "typia.json.createStringify<Root>()",
  },
  inPlace: true,
  writesUnchecked: true,
  transform,
};
