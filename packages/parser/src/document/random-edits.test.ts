import { readdirSync, readFileSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import fc from "fast-check";
import JSON5 from "json5";
import { parse as parseJsonc, type ParseError } from "jsonc-parser";
import { expect, it } from "vitest";
import { parseDocument, type JsonPath } from "../index.js";

type Syntax = "jsonc" | "json5";
type Edit = { place: number; kind: number; key: string; value: unknown; comment?: string };

function readByPeer(text: string, syntax: Syntax): unknown {
  if (syntax === "json5") return JSON5.parse(text);
  const errors: ParseError[] = [];
  const value = parseJsonc(text, errors, { allowTrailingComma: true });
  expect(errors, text).toEqual([]);
  return JSON.parse(JSON.stringify(value));
}

function placesIn(value: unknown, path: JsonPath = []): [JsonPath, unknown][] {
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(Object(value));
  const inner = typeof value === "object" ? entries : [];
  return [[path, value], ...inner.flatMap(([key, item]) => placesIn(item, [...path, key]))];
}

const key = fc.constantFrom("a", "b", "c d", "it's", '"', "é", "");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(1, -2.5, true, null, "x", "'\"\\\n//"),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const comment = fc.constantFrom(undefined, undefined, "note", "*/ a\nb");
const edits = fc.array(fc.record({ place: fc.nat(), kind: fc.nat(2), key, value, comment }), {
  maxLength: 8,
});

/** Makes each edit to a document and to a plain value, and has a peer read the text after each. */
function checkEdits(text: string, syntax: Syntax, all: Edit[]) {
  const document = parseDocument(text, { syntax });
  expect(String(document)).toBe(text);
  const model = { root: readByPeer(text, syntax) };
  for (const { place, kind, key, value, comment } of all) {
    const places = placesIn(model).slice(1);
    const [full, target] = places[place % places.length]!;
    const path = full.slice(1);
    const parent = full.slice(0, -1).reduce((inner: any, step) => inner[step], model);
    const last = full.at(-1)!;
    if (kind === 0 && path.length > 0) {
      document.remove(path);
      if (Array.isArray(parent)) parent.splice(last as number, 1);
      else delete parent[last];
    } else if (kind === 1 && Array.isArray(target)) {
      const index = place % (target.length + 1);
      document.insert([...path, index], value, { comment });
      target.splice(index, 0, structuredClone(value));
    } else if (kind === 1 && target && typeof target === "object") {
      document.set([...path, key], value, { comment });
      Object.assign(target, { [key]: structuredClone(value) });
    } else {
      document.set(path, value);
      parent[last] = structuredClone(value);
    }
    expect(readByPeer(String(document), syntax), String(document)).toEqual(model.root);
    expect(document.get([])).toEqual(model.root);
  }
}

/** Adds a member to each container, and removes it from the same document or from a new one. */
function checkRestoring(text: string, syntax: Syntax, reread: boolean) {
  for (const [path, target] of placesIn(readByPeer(text, syntax))) {
    if (!target || typeof target !== "object") continue;
    const steps = Array.isArray(target) ? [...target.keys(), target.length] : ["added"];
    for (const step of steps) {
      const document = parseDocument(text, { syntax });
      if (typeof step === "number") document.insert([...path, step], { x: [1] });
      else document.set([...path, step], { x: [1] }, { comment: "new" });
      const edited = reread ? parseDocument(String(document), { syntax }) : document;
      edited.remove([...path, step]);
      expect(String(edited), String(document)).toBe(text);
    }
  }
}

const trivia = fc.constantFrom("", "", " ", "\n", "\r\n\t", "\n\n  ", "/* , */", " // ]\n  ");
const messyText = fc
  .tuple(value, fc.infiniteStream(trivia), fc.boolean())
  .map(([root, gaps, comma]) => {
    const gap = () => `${gaps.next().value}${gaps.next().value}`;
    const tokens = JSON.stringify(root).match(/"(?:\\.|[^"])*"|[^[\]{},:"]+|./g)!;
    const ends = (token: string, at: number) =>
      /^[\]}]/.test(token) && !/^[[{]/.test(tokens[at - 1]!);
    const spaced = tokens.map(
      (token, at) => (comma && ends(token, at) ? gap() + "," : "") + gap() + token,
    );
    return spaced.join("") + gap();
  });

it("keeps any layout readable by other parsers through random edits", () => {
  const syntax = fc.constantFrom<Syntax>("jsonc", "json5");
  fc.assert(fc.property(messyText, syntax, edits, checkEdits), { seed: 1, numRuns: 1000 });
});

it("restores any layout when what was added is removed", () => {
  const restores = (text: string) => checkRestoring(text, "jsonc", false);
  fc.assert(fc.property(messyText, restores), { seed: 2, numRuns: 500 });
});

describeWithData("configs", () => {
  const files = () =>
    readdirSync(dataPath("configs"), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.json[c5]?$/.test(name))
      .flatMap((name) => {
        const text = readFileSync(dataPath("configs", name), "utf8").replaceAll("\r\n", "\n");
        const syntax: Syntax = name.endsWith("5") ? "json5" : "jsonc";
        return [text, text.replaceAll("\n", "\r\n")].map((text) => ({ text, syntax }));
      });

  it("come back byte for byte, and stay readable by other parsers through random edits", () => {
    expect(files().length).toBeGreaterThan(20);
    for (const { text, syntax } of files()) {
      const check = fc.property(edits, (all) => checkEdits(text, syntax, all));
      fc.assert(check, { seed: 3, numRuns: 5 });
    }
  });

  it("differ only in the span of a value that is set", () => {
    for (const { text, syntax } of files()) {
      for (const [path, old] of placesIn(readByPeer(text, syntax))) {
        if (typeof old === "object") continue;
        const edited = String(parseDocument(text, { syntax }).set(path, 987654321));
        const [before = "", after = ""] = edited.split("987654321");
        expect(text.startsWith(before) && text.endsWith(after)).toBe(true);
        const span = text.slice(before.length, text.length - after.length);
        expect([span.trim(), JSON5.parse(span)]).toEqual([span, old]);
      }
    }
  });

  it("are restored when what was added is removed", () => {
    for (const { text, syntax } of files()) checkRestoring(text, syntax, true);
  });
});
