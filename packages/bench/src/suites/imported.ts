import { deepStrictEqual, throws } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dataPath } from "@twoway/tools/data-path";
import type * as Twoway from "twoway";
import type * as Schema from "twoway/schema";
import { atMost, find } from "../harness/figures.js";
import { builtEntry } from "../harness/places.js";
import { race } from "../harness/race.js";
import type { Job, Suite } from "../harness/suite.js";

const job: Job = {
  name: "json-schema",
  title: "read bytes by a JSON Schema",
  unit: "ms",
  baseline: "ajv",
};

const INDENTED = "webhook-schemas-indented";
const workloads = ["webhook-schemas", INDENTED].map((name) => ({ name, data: "webhooks" }));

type Reader = (bytes: Buffer) => unknown;
interface Document {
  readonly $id: string;
}

function filesIn(folder: string): [name: string, text: string][] {
  const path = (...names: string[]): string =>
    dataPath("webhooks", folder, "api.github.com", ...names);
  return readdirSync(path(), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => [name, readFileSync(path(name), "utf8")]);
}

/**
 * GitHub's payloads by their published schemas. Ajv is handed the schema of each payload's action, and
 * so is `twoway-per-action`, which compiles each codec apart. `twoway` has one codec for each
 * event, a `oneOf` of its actions, and finds the action itself.
 */
export const imported: Suite = {
  name: "imported",
  jobs: [job],
  workloads,
  async measure(workload, _jobs, settings) {
    const t: typeof Twoway = await import(builtEntry(settings.twoway, "."));
    const { fromJsonSchema }: typeof Schema = await import(builtEntry(settings.twoway, "./schema"));
    const { Ajv } = await import("ajv");
    const schemas = Object.fromEntries(
      filesIn("payload-schemas").map(([name, text]) => [name, JSON.parse(text) as Document]),
    );
    const payloads = filesIn("payload-examples").map(([name, text]) => {
      const value = JSON.parse(text) as { action?: string; sender: object };
      const schema = schemas[`${name.split("/")[0]}/${value.action ?? "event"}.schema.json`]!;
      return { schema, value, text: workload === INDENTED ? text : JSON.stringify(value) };
    });

    const entrant = (contender: string, start: () => (schema: Document) => Reader) => ({
      contender,
      prepare() {
        const readerFor = start();
        const readers = new Map<Document, Reader>();
        const calls = payloads.map(({ schema, value, text }) => {
          const read = readers.get(schema) ?? readerFor(schema);
          readers.set(schema, read);
          const bytes = Buffer.from(text);
          deepStrictEqual(read(bytes), value);
          throws(() =>
            read(Buffer.from(JSON.stringify({ ...value, sender: { ...value.sender, id: "1" } }))),
          );
          return { read, bytes };
        });
        return () => calls.map(({ read, bytes }) => read(bytes));
      },
    });

    const entrants = [
      entrant("ajv", () => {
        const options = { strict: false, validateFormats: false };
        const ajv = new Ajv({ ...options, schemas: Object.values(schemas) });
        return (schema) => {
          const check = ajv.getSchema(schema.$id)!;
          return (bytes) => {
            const value: unknown = JSON.parse(bytes.toString());
            if (!check(value)) throw new Error("refused");
            return value;
          };
        };
      }),
      entrant("twoway", () => {
        const events = new Map<string, Twoway.Codec>();
        return ({ $id }) => {
          const [event = ""] = $id.split("$");
          const actions = Object.keys(schemas).filter((name) => name.startsWith(`${event}/`));
          const oneOf = actions.map(($ref) => ({ $ref }));
          const codec = events.get(event) ?? t.compile(fromJsonSchema({ oneOf }, { schemas }));
          events.set(event, codec);
          return (bytes) => t.parseOrThrow(codec, bytes);
        };
      }),
      entrant("twoway-per-action", () => (schema) => {
        const codec = t.compile(fromJsonSchema(schema, { schemas }));
        return (bytes) => t.parseOrThrow(codec, bytes);
      }),
    ];
    return race(job, workload, entrants, settings);
  },
  targets: (all) =>
    workloads.flatMap(({ name }) =>
      ["twoway", "twoway-per-action"].map((contender) =>
        atMost(
          `${contender} on ${name}, against JSON.parse with Ajv`,
          find(all, job.name, name, contender)?.ratio,
          1,
        ),
      ),
    ),
};
