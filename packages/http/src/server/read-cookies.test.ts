import * as t from "twoway";
import en from "twoway/locales/en";
import { expect, it } from "vitest";
import { readCookies } from "../index.js";

const Cookies = t.object({ id: t.int64, note: t.optional(t.string) });
const sent = (cookie?: string) =>
  new Request("http://localhost", { method: "POST", body: "a", headers: cookie ? { cookie } : {} });

it("decodes the declared cookies among others, and leaves the body unread", () => {
  const request = sent("_ga=GA1.2; id=9007199254740993; note=a%20b; id=2; flag");
  expect(readCookies(Cookies, request)).toEqual({
    ok: true,
    value: { id: 9007199254740993n, note: "a b" },
  });
  expect(request.bodyUsed).toBe(false);
});

it("names a cookie that is missing or does not fit", () => {
  expect(readCookies(Cookies, sent())).toMatchObject({
    issues: [{ code: "missing", path: ["id"] }],
  });
  expect(readCookies(t.object({ n: t.int }), sent("n=x"), { locale: en })).toMatchObject({
    issues: [{ path: ["n"], message: expect.stringMatching(/^Enter a whole number/) }],
  });
});

it("refuses what is no request", () => {
  expect(() => readCookies(Cookies, "id=1" as never)).toThrow("and then a Request");
});
