import { deflateSync } from "node:zlib";
import { expect, it } from "vitest";
import { fromFragment, toFragment } from "./link.js";

const session = { code: "// ü 😀 \ud800 #%&", json: '"<b>"\n', next: "", view: "diff" } as const;

it("a link gives back any text, and needs no escaping", async () => {
  const fragment = await toFragment(session);
  expect(fragment).toMatch(/^[\w-]+$/);
  expect(await fromFragment(fragment)).toEqual(session);
});

it("refuses a damaged link", async () => {
  const cut = (await toFragment(session)).slice(0, -8);
  for (const fragment of [cut, "%", deflateSync("{}").toString("base64url")])
    await expect(fromFragment(fragment)).rejects.toThrow("damaged or cut short");
});

it("neither makes nor opens a link with too much text", async () => {
  const large = { ...session, json: " ".repeat(2_000_000) };
  await expect(toFragment(large)).rejects.toThrow("1 MB");
  const packed = deflateSync(JSON.stringify(large)).toString("base64url");
  await expect(fromFragment(packed)).rejects.toThrow("1 MB");
});
