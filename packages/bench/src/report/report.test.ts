import { describe, expect, it } from "vitest";
import { throughput } from "../suites/throughput.js";
import { drawChart } from "./chart.js";
import { formatSuite } from "./tables.js";

const measurements = throughput.workloads.flatMap(({ name: workload }) =>
  Object.entries({ native: 1, twoway: workload === "canada" ? 1.65 : 0.5, sury: 1.1 }).map(
    ([contender, ratio]) => ({ job: "parse-bytes", workload, contender, value: 2 * ratio, ratio }),
  ),
);

const verdicts = (given) =>
  Object.fromEntries(throughput.targets(given).flatMap((one) => (one ? [[one.name, one]] : [])));

describe("targets", () => {
  it("are met or missed, and say where", () => {
    expect(verdicts(measurements)).toMatchObject({
      "parse-bytes, orders: at most 0.60×": { met: true, measured: "0.50×" },
      "parse-bytes, geometric mean: at most 0.60×": { met: true, measured: "0.54×" },
      "parse-bytes: on no workload behind the best peer": {
        met: false,
        measured: "behind on canada (1.50× sury)",
      },
    });
  });

  it("pass no verdict on all workloads when a filter left some out", () => {
    const some = measurements.filter(({ workload }) => workload === "orders");
    expect(Object.keys(verdicts(some))).toEqual(["parse-bytes, orders: at most 0.60×"]);
  });
});

describe("the table", () => {
  it("shows the baseline's time, the others' ratios, and who does less work or fails", () => {
    const row = { job: "decode", workload: "orders" };
    const given = [
      { ...row, contender: "native", value: 2, ratio: 1 },
      { ...row, contender: "ajv", value: 1, ratio: 0.5, note: "only checks" },
      { ...row, contender: "zod", failure: "wrong" },
    ];
    expect(formatSuite(throughput, { measurements: given, skipped: [] }).split("\n")).toEqual([
      "",
      "decode: decode a value, against JSON.parse of its text",
      "        native   ajv*     zod",
      "orders    2 ms  0.50×  FAILED",
      "* only checks",
      "FAILED decode, orders, zod: wrong",
    ]);
  });
});

describe("the chart", () => {
  const results = { node: "20", processor: "A <b> & C", suites: [] };

  it("draws wins and losses, and keeps text as text", () => {
    const svg = drawChart({ ...results, suites: [{ suite: "throughput", measurements }] });
    for (const text of [">0.50×<", ">1.65×<", ">1.10× sury<", "A &#60;b&#62; &#38; C"]) {
      expect(svg).toContain(text);
    }
  });

  it("says what it needs when the results hold nothing to draw", () => {
    expect(() => drawChart(results)).toThrow("parse-bytes");
  });
});
