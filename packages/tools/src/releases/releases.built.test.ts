import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { transformSync } from "esbuild";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { findExamples } from "../docs/page.js";
import { createPageChecker } from "../docs/type-check.js";
import { type Files, filterFiles, mapFiles, readFiles, writeFiles } from "../files.js";
import { installTwoway, type Project, scratchFolder } from "../installed.js";
import { findModules, runTranscript } from "../transcript.js";
import { ENTRIES, packagePath } from "../workspace.js";
import { apiBreaks } from "./api-breaks.js";
import { fileAt, pagesAt, tarballAt } from "./history.js";
import { failedTypeTests } from "./released-type-tests.js";
import { RELEASES } from "./releases.js";
import { runPage } from "./run-page.js";

const SILENT_SUCCESS = { status: 0, stderr: "" };

const declarationsOf = ({ folder }: Project): Files =>
  readFiles(join(folder, "node_modules/twoway/packages/umbrella/dist"), (path) =>
    path.endsWith(".d.ts"),
  );

/** Under node_modules, TypeScript would take two packages of one name and version for the same. */
function asEntries(declarations: Files) {
  const folder = scratchFolder();
  writeFiles(folder, { ...declarations, "package.json": '{ "type": "module" }' });
  const present = ENTRIES.filter((entry) => `${entry}.d.ts` in declarations);
  return Object.fromEntries(present.map((entry) => [entry, join(folder, `${entry}.d.ts`)]));
}

// Type checks block the thread. Vitest reports an error if its messages wait for a minute.
afterEach(() => setTimeout(10));

describe.each(RELEASES.map((each) => [each.commit.slice(0, 7), each] as const))(
  "the release %s",
  (_, release) => {
    let released: Project;
    let today: Project;
    let pages: Files;
    let report: string;
    beforeAll(async () => {
      pages = await pagesAt(release.commit);
      report = await fileAt(release.commit, "packages/umbrella/api.txt");
      released = await installTwoway(await tarballAt(release.commit));
      today = await installTwoway();
    });

    describe("its examples", () => {
      const withExamples = () => filterFiles(pages, (page) => findExamples(pages[page]).length > 0);

      it("type-check against today's build", () => {
        const check = createPageChecker(withExamples(), "build");
        expect(Object.keys(withExamples())).toContain("README.md");
        expect(Object.keys(withExamples()).map(check).join("")).toBe("");
      });

      it("do what they claim, except those that a corrected result changes", async () => {
        const failed = {};
        for (const [page, text] of Object.entries(withExamples())) {
          const claims = await runPage(text, scratchFolder());
          for (const [line, problem] of Object.entries(claims)) failed[`${page}:${line}`] = problem;
        }
        expectOnly(failed, release.correctedExamples);
      });

      it("of the command end with the status that they did", async () => {
        const page = pages["docs/cli.md"];
        async function statuses(project: Project) {
          project.write(findModules(page));
          const steps = await runTranscript(page, project.folder);
          return steps.map(({ command, status }) => `${status} from ${command}`);
        }
        const [before, after] = await Promise.all([released, today].map(statuses));
        expect(before.filter((step) => step.startsWith("0 ")).length).toBeGreaterThan(5);
        expect(after).toEqual(before);
        expect(await today.typeCheck(Object.keys(findModules(page)))).toBe("");
      });
    });

    describe("its public API", () => {
      const breaksIn = (declarations: Files) =>
        apiBreaks(asEntries(declarationsOf(released)), report, asEntries(declarations));

      it("has lost nothing, and nothing in it is narrower", () => {
        expectOnly(breaksIn(declarationsOf(today)), release.reviewedTypes);
      });

      it("passes its own type tests", async () => {
        expectOnly(await failedTypeTests(release.commit), release.reviewedTypeTests);
      });

      /** The breaks between the release and a copy of it with these edits, each of which must apply. */
      function breaksAfter(edits: [RegExp, string][]) {
        let files = declarationsOf(released);
        for (const edit of edits) {
          expect(
            Object.values(files).some((text) => text.search(edit[0]) !== -1),
            String(edit[0]),
          ).toBe(true);
          files = mapFiles(files, (path, text) => [path, text.replace(...edit)]);
        }
        return breaksIn(files);
      }

      it.runIf(release === RELEASES[0])("would be seen to break", () => {
        const edits: Record<string, [RegExp, string]> = {
          formatPath: [/\bformatPath\b/g, "renamed"],
          SampleOptions: [/\bSampleOptions\b/g, "RenamedOptions"],
          parseJson: [/(function parseJson\(input: )JsonInput/, "$1string"],
          pick: [/(function pick<.*keys: )readonly /, "$1"],
          stringifyJson: [/(function stringifyJson\(.*\): string)/, "$1 | undefined"],
          email: [/function email\(.*?\)/, "function email()"],
          StreamFormat: [/(type StreamFormat = )"array" \| /, "$1"],
          "EnumOptions.ignoreCase": [/readonly ignoreCase\?: boolean;/g, ""],
          "JsonWriter.key": [/key\(name: string\): this/, 'key(name: "id"): this'],
          CallOptions: [/interface CallOptions \{/, "$& readonly retries: number;"],
          Result: [/(type Result<T> = )/, "$1null | "],
          withDefault: [/(function withDefault<C extends AnyField)>/, '$1 & { "~marks": never }>'],
        };
        const breaks = breaksAfter(Object.values(edits));
        expect(Object.keys(edits).filter((name) => !(name in breaks))).toEqual([]);
      });

      it.runIf(release === RELEASES[0])("may grow", () => {
        const widenings: [RegExp, string][] = [
          [/(function object<.*options\?: O)\)/, "$1, more?: number)"],
          [/(function uuid\(message\?: string)/, "$1 | number"],
          [/(type Syntax = )/, '$1"yaml" | '],
          [/interface ObjectOptions \{/, "$& readonly frozen?: boolean;"],
          [/interface RouteInfo \{/, "$& readonly summary: string;"],
        ];
        expect(breaksAfter(widenings)).toEqual({});
      });
    });

    describe("what it stored", () => {
      const SNAPSHOTS = ["Order", "Settings", "api"];

      beforeAll(async () => {
        const programs = mapFiles(
          readFiles(packagePath("tools", "src/releases/testing")),
          (path, text) => [path.replace(/ts$/, "js"), transformSync(text, { loader: "ts" }).code],
        );
        released.write({ ...programs, "stored/.keep": "" });
        today.write(programs);
        expect(await released.node(["store.js"])).toMatchObject(SILENT_SUCCESS);
        for (const command of [
          ...SNAPSHOTS.map(
            (name) => `snapshot models.js#${name} --out stored/${name}.snapshot.json`,
          ),
          "compile models.js --out stored/models.fast.js",
        ]) {
          expect(await released.twoway(command.split(" "))).toMatchObject({ status: 0 });
        }
        cpSync(join(released.folder, "stored"), join(today.folder, "stored"), { recursive: true });
      });

      it("as JSON, NDJSON and config files reads back", async () => {
        expect(await today.node(["open-files.js"])).toMatchObject(SILENT_SUCCESS);
      });

      it.each(SNAPSHOTS)("as a snapshot of %s shows no change", async (name) => {
        const sides = [`stored/${name}.snapshot.json`, `models.js#${name}`];
        const options = ["--format", "json", "--allow-unknown"];
        const { stdout, ...outcome } = await today.twoway(["diff", ...sides, ...options]);
        expect(outcome, stdout).toEqual(SILENT_SUCCESS);
        const { changes } = JSON.parse(stdout);
        // The rule on `items` reads a constant from outside, so no snapshot can vouch for it.
        const others = changes.filter(({ path }) => path.join() !== "items");
        expect(others.length < changes.length).toBe(name !== "Settings");
        expect(others.flatMap(({ breaks, undecided = [] }) => [...breaks, ...undecided])).toEqual(
          [],
        );
        // The reply with status 404 is our own `problem` codec, which may change in compatible ways.
        expect(others.filter(({ status }) => status !== 404)).toEqual([]);
      });

      it("as a compiled module loads and gives right results, with no eval", async () => {
        // Today's build may warn that the module should be compiled again.
        const args = ["--disallow-code-generation-from-strings", "open-compiled.js"];
        const { status, stderr } = await today.node(args);
        expect(status, stderr).toBe(0);
      });
    });
  },
);

/** Each problem must have a reason in releases.ts, and each reason a problem. */
function expectOnly(problems: Record<string, string>, reasons: Record<string, string> = {}) {
  expect(filterFiles(problems, (name) => !(name in reasons))).toEqual({});
  expect(Object.keys(reasons).filter((name) => !(name in problems))).toEqual([]);
}

it("a released page may be reworded, but no value, code, path or refusal may change", async () => {
  const page = `\`\`\`ts
import * as t from "twoway";
const { issues } = t.decode(t.array(t.int), [null]);
const brief = issues.map(({ code, message }) => ({ code, message }));
brief; // => [{ code: "type", message: "other words" }]
t.decodeOrThrow(t.int, null); // throws: other words
t.formatIssues(issues); // => "$[0]: other words"
brief; // => [{ code: "range", message: "other words" }]
t.formatIssues(issues); // => "$[1]: other words"
t.decodeOrThrow(t.int, 1); // throws: other words
issues.noSuchMethod(); // throws: other words
t.decodeOrThrow(t.json, { message: "a" }); // => { message: "b" }
console.log(t.stringify(t.int, 1));
\`\`\`
\`\`\`text output
2
\`\`\``;
  const failed = await runPage(page, scratchFolder());
  expect(Object.keys(failed).map(Number)).toEqual([8, 9, 10, 11, 12, 14]);
});
