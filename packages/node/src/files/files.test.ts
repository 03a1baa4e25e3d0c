import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as t from "twoway";
import { loadConfig, readJsonFile, saveConfig, writeJsonFile } from "twoway/node";
import { afterEach, beforeEach, describe, expect, it } from "vitest";

const Config = t.object({
  name: t.describe(t.string, { description: "Shown in logs." }),
  port: t.withDefault(t.int, 80),
});
const Optional = t.object({ port: t.withDefault(t.int, 80) });
const isRoot = process.getuid?.() === 0;

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), "twoway-files-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), "utf8");
function write(name: string, content: string | Uint8Array, mode?: number) {
  fs.writeFileSync(at(name), content, { mode });
  return at(name);
}

describe("readJsonFile and writeJsonFile", () => {
  it("write indented text that reads back, by path or by URL", async () => {
    await writeJsonFile(Config, pathToFileURL(at("a b.json")), { name: "é" });
    expect(read("a b.json")).toBe('{\n  "name": "é",\n  "port": 80\n}\n');
    const value = { name: "é", port: 80 };
    expect(await readJsonFile(Config, at("a b.json"))).toEqual({ ok: true, value });
  });

  it("name the file in issues, warnings and errors", async () => {
    const file = write("a.json", '{"name": 1}');
    const named = { message: expect.stringContaining(file), params: { file } };
    expect(await readJsonFile(Config, file)).toMatchObject({
      issues: [{ ...named, location: { column: 10 } }],
    });
    const Forgiving = t.object({ name: t.fallback(t.string, "") });
    expect(await readJsonFile(Forgiving, file)).toMatchObject({ warnings: [named] });
    await expect(writeJsonFile(t.int, file, 1.5)).rejects.toMatchObject({ issues: [named] });
    await expect(readJsonFile(Config, folder)).rejects.toThrow(`cannot read ${folder}: EISDIR`);
    await expect(writeJsonFile(t.int, folder, 1)).rejects.toThrow(`cannot write ${folder}: EISDIR`);
    for (const call of [readJsonFile, writeJsonFile]) {
      const path = at("no/a.json");
      await expect(call(t.unknown, path, {})).rejects.toMatchObject({ code: "ENOENT", path });
    }
    expect(fs.readdirSync(folder)).toEqual(["a.json"]);
  });

  it("refuse a file above maxBytes, and read one that just fits", async () => {
    const file = write("a.json", "12345");
    expect(await readJsonFile(t.int, file, { maxBytes: 5 })).toEqual({ ok: true, value: 12345 });
    expect(await readJsonFile(t.int, file, { maxBytes: 4 })).toMatchObject({
      issues: [{ code: "limit", message: expect.stringContaining("parseStream") }],
    });
  });
});

describe("loadConfig", () => {
  it("reads JSONC, or JSON5 by that extension", async () => {
    const good = { ok: true, value: { port: 1 } };
    expect(await loadConfig(Optional, write("a.json", '{"port": 1,} // c'))).toEqual(good);
    expect(await loadConfig(Optional, write("a.JSON5", "{port: +1}"))).toEqual(good);
    expect(await loadConfig(Optional, write("a.jsonc", "{port: 1}"))).toMatchObject({ ok: false });
  });

  it("reads a file that is absent, empty or all comments as {}", async () => {
    const files = [at("no/a"), write("b", ""), write("c", "\ufeff\r\n// port\n/* 1 */")];
    for (const file of files) {
      expect(await loadConfig(Optional, file)).toEqual({ ok: true, value: { port: 80 } });
      expect(await loadConfig(Config, file)).toMatchObject({ issues: [{ code: "missing" }] });
    }
    expect(await loadConfig(Optional, write("d", "/* open"))).toMatchObject({ ok: false });
  });
});

describe("saveConfig", () => {
  it("makes an absent file and its folders, with descriptions and without defaults", async () => {
    await saveConfig(Config, at("new/er/a.jsonc"), { name: "a", port: 80 });
    expect(read("new/er/a.jsonc")).toBe('{\n  // Shown in logs.\n  "name": "a"\n}\n');
    await saveConfig(t.array(t.int), at("list"), [1]);
    expect(read("list")).toBe("[\n  1\n]\n");
  });

  it("keeps the comments of a file that has nothing else", async () => {
    await saveConfig(Optional, write("a", "// one\r\n// two"), { port: 1 });
    expect(read("a")).toBe('// one\r\n// two\r\n{\r\n  "port": 1\r\n}\r\n');
  });

  it.each(['{"name": "a"', '{"name": 1}', '{"nmae": "a"}', '{"name": "\xe9"}'])(
    "refuses to overwrite %s",
    async (text) => {
      const file = write("a", Buffer.from(text, "latin1"));
      const saving = saveConfig(Config, file, { name: "b" });
      await expect(saving).rejects.toThrow(t.CodecError);
      await expect(saving).rejects.toThrow(file);
      expect(fs.readFileSync(file, "latin1")).toBe(text);
    },
  );

  it("leaves the file untouched when nothing has changed", async () => {
    const file = write("a", "{}");
    const { ino } = fs.statSync(file);
    await saveConfig(Optional, file, { port: 80 });
    expect(fs.statSync(file).ino).toBe(ino);
  });

  const utf32 = (text: string) =>
    Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
  it.each([
    ["UTF-8", (text: string) => Buffer.from(text)],
    ["UTF-16LE", (text: string) => Buffer.from(text, "utf16le")],
    ["UTF-16BE", (text: string) => Buffer.from(text, "utf16le").swap16()],
    ["UTF-32LE", utf32],
    ["UTF-32BE", (text: string) => utf32(text).swap32()],
  ])("keeps %s, with or without a byte-order mark", async (_, encode) => {
    for (const mark of ["", "\ufeff"]) {
      const file = write("a", encode(`${mark}{"name": "a"} // é`));
      await saveConfig(Config, file, { name: "😀" });
      expect(fs.readFileSync(file)).toEqual(encode(`${mark}{"name": "😀"} // é`));
    }
  });

  it.each([
    ["windows-1252", "\x80", "é😀", "\xe9\\ud83d\\ude00"],
    ["shift_jis", "\x83\x5c", "日é", "\x93\xfa\\u00e9"],
  ])("keeps %s, and escapes what it lacks", async (charset, comment, name, written) => {
    const file = write("a", Buffer.from(`{"name": ""} // ${comment}`, "latin1"));
    await saveConfig(Config, file, { name }, { charset });
    expect(fs.readFileSync(file, "latin1")).toBe(`{"name": "${written}"} // ${comment}`);
    expect(await loadConfig(Config, file, { charset })).toMatchObject({ value: { name } });
  });

  it("keeps a link a link, and the mode of its target", async () => {
    fs.symlinkSync(write("target", "{}", 0o600), at("link"));
    await saveConfig(Optional, at("link"), { port: 1 });
    expect(fs.lstatSync(at("link")).isSymbolicLink()).toBe(true);
    expect([read("target"), fs.statSync(at("target")).mode & 0o777]).toEqual([
      '{\n  "port": 1\n}',
      0o600,
    ]);
    fs.chmodSync(at("target"), 0o666);
    await writeJsonFile(Optional, at("link"), {});
    expect(fs.statSync(at("target")).mode & 0o777).toBe(0o666);
    expect(fs.readdirSync(folder).sort()).toEqual(["link", "target"]);
  });

  it("follows dangling links as the system does, and refuses a loop", async () => {
    fs.mkdirSync(at("real/inner"), { recursive: true });
    fs.symlinkSync("real/inner", at("short"));
    fs.symlinkSync("short/../target", at("second"));
    fs.symlinkSync("second", at("first"));
    await saveConfig(Optional, at("first"), {});
    expect([read("real/target"), read("first")]).toEqual(["{}\n", "{}\n"]);
    fs.symlinkSync("loop", at("loop"));
    await expect(saveConfig(Optional, at("loop"), {})).rejects.toMatchObject({ code: "ELOOP" });
  });

  it.runIf(isRoot)("keeps the owner", async () => {
    fs.chownSync(write("a", "{}"), 1234, 5678);
    await saveConfig(Optional, at("a"), { port: 1 });
    expect(fs.statSync(at("a"))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  it.each([saveConfig, writeJsonFile])("writes the value as it was at the call", async (save) => {
    for (const file of [at("new.json"), write("old.json", '{"name": "old"}')]) {
      const value = { name: "asked for", port: 1 };
      const saving = save(Config, file, value);
      value.name = "changed later";
      await saving;
      expect(await loadConfig(Config, file)).toEqual({
        ok: true,
        value: { name: "asked for", port: 1 },
      });
    }
  });

  it("takes concurrent saves in order, by whatever name, and goes on past one that fails", async () => {
    fs.symlinkSync("a", at("link"));
    const saves = Array.from({ length: 12 }, (_, index) => {
      const Part = t.object({ [`key${index}`]: t.optional(t.int), last: t.optional(t.int) });
      const value = { [`key${index}`]: index === 5 ? NaN : index, last: index };
      return saveConfig(Part, at(index % 2 ? "a" : "link"), value);
    });
    const failed = (await Promise.allSettled(saves)).filter(({ status }) => status === "rejected");
    const saved = JSON.parse(read("a"));
    expect([failed.length, Object.keys(saved).length, saved.last]).toEqual([1, 12, 11]);
  });
});

it("an empty path is an error, and not an absent config", async () => {
  await expect(loadConfig(t.object({}), "")).rejects.toThrow("got an empty string");
});

describe("a description becomes a comment", () => {
  const Described = t.object({
    port: t.optional(t.describe(t.int, { description: "Where." })),
    inner: t.optional(t.object({ a: t.describe(t.int, { description: "What." }) })),
  });
  const value = { port: 1, inner: { a: 2 } };
  const saved = async (name: string, text: string, options = {}) => {
    await saveConfig(Described, write(name, text), value, options);
    return read(name);
  };

  it.each(["package.json", "A.JSON", ".prettierrc"])("never in a strict %s", async (name) => {
    const old = { url: 'https://a.example/\\"/*' };
    const text = await saved(name, JSON.stringify(old, null, 2));
    expect(JSON.parse(text)).toEqual({ ...old, ...value });
    expect(JSON.parse(await saved(name, ""))).toEqual(value);
  });

  it("not in a .json file, whatever syntax it is read with", async () => {
    expect(JSON.parse(await saved("a.json", "{}", { syntax: "jsonc" }))).toEqual(value);
  });

  it("where the file has one already, or its name allows one", async () => {
    expect(await saved("tsconfig.json", "{\n  /* mine */\n}")).toContain("// Where.");
    expect(await saved("a.jsonc", "{}")).toContain("// What.");
  });
});
