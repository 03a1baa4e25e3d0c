import { readFileSync } from "node:fs";
import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, diff, events, route } from "../index.js";
import { fromContractSnapshot, isContractSnapshot, toContractSnapshot } from "./snapshot.js";
import { storedApi } from "./testing/stored-api.js";

// Users have committed files like this one. It is never made anew.
const versionOne = () =>
  JSON.parse(readFileSync(new URL("testing/version-1.json", import.meta.url), "utf8"));

it("reads a snapshot of version 1, and finds both sameness and a break", () => {
  const old = fromContractSnapshot(versionOne());
  expect(diff(old, storedApi)).toEqual({
    backward: "compatible",
    forward: "compatible",
    changes: [],
  });
  const add = route({ ...storedApi.routes.add.definition, body: t.object({ id: t.boolean }) });
  const { changes } = diff(old, contract({ ...storedApi.routes, add }, storedApi.options));
  expect(changes).toContainEqual(
    expect.objectContaining({
      route: "POST /v1/orders",
      in: "body",
      path: ["id"],
      breaks: expect.arrayContaining(["backward"]),
    }),
  );
});

it("is the same text whatever the routes' names and order", () => {
  const routes = Object.values(storedApi.routes)
    .reverse()
    .map((one, index) => [`route${index}`, one]);
  const shuffled = contract(Object.fromEntries(routes), storedApi.options);
  expect(JSON.stringify(toContractSnapshot(shuffled))).toBe(
    JSON.stringify(toContractSnapshot(storedApi)),
  );
});

it("keeps a limit that is no limit", () => {
  const api = contract({
    upload: route({ ...storedApi.routes.upload.definition, maxBytes: Infinity }),
  });
  const stored: unknown = JSON.parse(JSON.stringify(toContractSnapshot(api)));
  expect(diff(fromContractSnapshot(stored), api).changes).toEqual([]);
});

it("says what is wrong with a snapshot that it cannot read", () => {
  expect([versionOne(), { type: "object" }, null].map(isContractSnapshot)).toEqual([
    true,
    false,
    false,
  ]);
  expect(() => fromContractSnapshot({ ...versionOne(), version: 3 })).toThrow("upgrade Twoway");
  for (const version of [0, "1", undefined]) {
    expect(() => fromContractSnapshot({ ...versionOne(), version })).toThrow(
      "damaged at $.version",
    );
  }
  expect(() => fromContractSnapshot({ ...versionOne(), rutes: [] })).toThrow("damaged at $.rutes");
  expect(() => fromContractSnapshot({ ...versionOne(), routes: [{}] })).toThrow(
    "$.routes[0].method",
  );
  expect(() => fromContractSnapshot({ ...versionOne(), codecs: {} })).toThrow("no codec named");
});

it("needs version 2 only for events with an end marker", () => {
  const snapshotOf = (body: ReturnType<typeof events>) =>
    toContractSnapshot(
      contract({ watch: route({ method: "GET", path: "/", responses: { 200: body } }) }),
    );
  expect(snapshotOf(events(t.int))).toMatchObject({ version: 1 });
  expect(snapshotOf(events(t.int, { end: "[DONE]" }))).toMatchObject({
    version: 2,
    routes: [{ responses: { 200: { format: "events", end: "[DONE]" } } }],
  });
});
