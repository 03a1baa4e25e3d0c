import { browserBundle } from "@twoway/tools/bundle-size";
import { installTwoway } from "@twoway/tools/installed";
import { expect, it } from "vitest";

const program = (use: string) => `
import * as t from "twoway";
import * as http from "twoway/http";
const get = http.route({ method: "GET", path: "/", responses: { 200: t.object({ id: t.int }) } });
const api = http.contract({ get });
export default ${use};`;

const GENERATES_CODE = /\bFunction\(|\beval\(/;
const MARKS = [/Method Not Allowed/, /securitySchemes/, GENERATES_CODE];

it("a client of JSON routes holds no code for other bodies, or for other senders' keys", async () => {
  const { folder } = await installTwoway();
  const parts = [/cut off inside an event/, /Content-Disposition/, /a raw body is/, /Kubernetes/];
  const partsIn = async (use: string) => {
    const bundle = await browserBundle(program(use), folder);
    return parts.filter((part) => part.test(bundle));
  };
  expect(await partsIn("http.createClient(api)")).toEqual([]);
  expect(await partsIn("[http.events, http.form, http.raw, t.decodeEnv]")).toEqual(parts);
});

it("a browser bundle of the client holds no server, no OpenAPI and no compiler", async () => {
  const { folder } = await installTwoway();
  const marksIn = async (use: string) => {
    const bundle = await browserBundle(program(use), folder);
    return MARKS.map((mark) => mark.test(bundle));
  };
  expect(await marksIn("http.createClient(api)")).toEqual([false, false, false]);
  expect(await marksIn("http.createHandler")).toEqual([true, false, false]);
  expect(await marksIn("[http.createHandler, http.toOpenApi, t.compile]")).toEqual([
    true,
    true,
    true,
  ]);
});
