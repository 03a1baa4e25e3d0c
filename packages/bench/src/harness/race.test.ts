import { describe, expect, it } from "vitest";
import { race, takeTurns } from "./race.js";

const job = { name: "read", title: "", unit: "ms", baseline: "native" } as const;

describe("a race", () => {
  it("starts each round one contender further on", async () => {
    const order = [];
    const players = ["native", "a", "b"].map((contender) => ({
      contender,
      turn: () => order.push(contender),
    }));
    await takeTurns(job, "orders", players, 3);
    expect(order.join(" ")).toBe("native a b a b native b native a");
  });

  it("takes ratios within each round, so that a slow spell cancels out", async () => {
    const playing = (contender, figures) => ({ contender, turn: () => figures.shift() });
    const players = [playing("native", [10, 40, 40]), playing("a", [5, 20, 400])];
    expect(await takeTurns(job, "orders", players, 3)).toEqual([
      { job: "read", workload: "orders", contender: "native", value: 40, ratio: 1 },
      { job: "read", workload: "orders", contender: "a", value: 20, ratio: 0.5 },
    ]);
  });

  it("gives no figure for an entrant that fails its check, and skips one not chosen", async () => {
    const failing = (contender) => ({ contender, prepare: () => Promise.reject(new Error("no")) });
    const settings = { contenders: ["a"], rounds: 1 };
    expect(await race(job, "orders", [failing("a"), failing("b")], settings)).toEqual([
      { job: "read", workload: "orders", contender: "a", failure: "no" },
    ]);
  });
});
