import { describe, expect, it } from "vitest";
import { suites } from "../suites/index.js";
import { readCommand } from "./command-line.js";

const read = (line) => readCommand(line.split(" "), suites).settings;

describe("the command line", () => {
  it("takes filters repeated or divided by commas", () => {
    expect(read("--workload orders,events --workload citm --job decode")).toMatchObject({
      workloads: ["orders", "events", "citm"],
      jobs: ["decode"],
    });
  });

  it("names what there is when a filter is mistyped", () => {
    expect(() => read("--job parse")).toThrow(/no job "parse".*parse-bytes/);
  });

  it("refuses a number of rounds that measures nothing", () => {
    expect(() => read("--rounds 0")).toThrow("above zero");
  });
});
