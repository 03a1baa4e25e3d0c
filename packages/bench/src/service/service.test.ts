import { describeWithData } from "@twoway/tools/data";
import { describe, expect, it } from "vitest";
import { native } from "../contenders/native.js";
import { valibot } from "../contenders/valibot.js";
import { apiRoutes } from "../workloads/api.js";
import { webhookRoutes } from "../workloads/webhooks.js";
import { fromShapes } from "./application.js";
import { programWriter, runProgram } from "./program.js";
import { traffic } from "./traffic.js";

describe("the traffic", () => {
  it("gives the nth route about 1/n of the first one's requests, over all its payloads", () => {
    const requests = traffic([2, 1, 1, 1], 20_000);
    const count = (payload) => requests.filter((each) => each === payload).length;
    const shares = [0, 1, 2, 3, 4].map((payload) => count(payload) / (count(0) + count(1)));
    expect(shares).toEqual([1 / 2, 1 / 2, 1 / 2, 1 / 3, 1 / 4].map((n) => expect.closeTo(n, 1)));
  });
});

describe("the generated API", () => {
  it("has different codecs, each with different payloads of about 2.5 kB", () => {
    const routes = apiRoutes(30);
    const texts = routes.flatMap((route) => route.texts);
    expect(new Set(routes.map(({ shape }) => JSON.stringify(shape))).size).toBe(30);
    expect(new Set(texts).size).toBe(180);
    expect(texts.join("").length / texts.length / 1000).toBeCloseTo(2.5, 0.5);
  });
});

describeWithData("the webhook routes", () => {
  it("hold all 88 payloads, under 43 kinds", () => {
    const routes = webhookRoutes();
    expect([routes.length, routes.flatMap((route) => route.texts).length]).toEqual([43, 88]);
  });
});

describe("a service process", () => {
  const run = (contender, direction) =>
    runProgram(programWriter(fromShapes(apiRoutes(3)), [5, 20])(contender), direction, 2);

  it("reports each stage", () => {
    const report = { cpu: expect.any(Number), memory: expect.any(Number) };
    expect(run(native, "write")).toEqual([report, report]);
  });

  it("fails a library that gives wrong data, or accepts a damaged payload", () => {
    const decodingWith = (decode) => ({ ...valibot, operations: { decode, stringify: "0" } });
    expect(() => run(decodingWith("() => ({})"), "read")).toThrow("other data");
    expect(() => run(decodingWith("(value) => value"), "read")).toThrow("accepted a damaged");
  });
});
