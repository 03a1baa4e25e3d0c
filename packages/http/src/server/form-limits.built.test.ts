import { installTwoway } from "@twoway/tools/installed";
import { expect, it } from "vitest";

const PROGRAM = String.raw`
import * as t from "twoway";
import { contract, createHandler, form, noBody, route } from "twoway/http";

const Tree = t.object({
  a: t.optional(t.lazy(() => Tree)),
  rows: t.optional(t.array(t.lazy(() => Tree))),
  by: t.optional(t.record(t.array(t.int))),
  any: t.optional(t.json),
  files: t.optional(t.array(t.file)),
});
const save = route({ method: "POST", path: "/", body: form(Tree), responses: { 204: noBody } });
const handler = createHandler(contract({ save }), { save: () => ({ status: 204 }) });

const SIZE = 990_000;
function filled(make) {
  let text = "";
  for (let at = 0; text.length < SIZE; at++) text += make(at);
  return text;
}
const part = (head, content) => "--b\r\nContent-Disposition: form-data; " + head + "\r\n\r\n" + content + "\r\n";

const URL_ENCODED = {
  "a long key, deep down": () => "a" + "[a]".repeat(500) + "[by][" + "k".repeat(SIZE) + "]=1",
  "deep keys": () => filled((at) => "a" + ".a".repeat(500) + ".k" + at + "=1&"),
  "deep rows": () => filled(() => "rows[]" + "[rows][]".repeat(240) + "[by][k]=1&"),
  "small index keys": () => filled((at) => "rows[" + at + "][by][1000]=1&"),
  "small index keys in JSON": () => "rows=[" + filled(() => '{"any":{"1000":1}},') + "{}]",
  "bare keys": () => filled(() => "any&"),
};
const MULTIPART = {
  "many files": () => filled(() => part("name=files; filename=a", "x")) + "--b--",
  "near boundaries": () => part("name=any", filled(() => "\r\n--")) + "--b--",
};
for (const [type, shapes] of [
  ["application/x-www-form-urlencoded", URL_ENCODED],
  ["multipart/form-data; boundary=b", MULTIPART],
]) {
  for (const [name, make] of Object.entries(shapes)) {
    const init = { method: "POST", body: make(), headers: { "content-type": type } };
    console.log((await handler(new Request("http://localhost/", init))).status, name);
  }
}`;

it("in a heap of 512 MB, a form route reads a full body of each costly shape", async () => {
  const project = await installTwoway();
  project.write({ "costly-forms.mjs": PROGRAM });
  const { status, stdout } = await project.node(["--max-old-space-size=512", "costly-forms.mjs"]);
  const lines = stdout.trim().split("\n");
  expect([status, lines.length]).toEqual([0, 8]);
  expect(lines.filter((line) => !line.startsWith("204 "))).toEqual([]);
});
