import { beforeAll, describe, expect, it } from "vitest";
import { runTour } from "./tour.js";

const service = () => ({
  codecs: 200,
  bytes: 2500,
  stages: [
    { end: 2000, native: 50, twoway: 150 },
    { end: 20_000, native: 450, twoway: 270 },
  ],
});

function tour(options) {
  const lines = [];
  runTour((text) => lines.push(text), { rounds: 2, service, ...options });
  return lines.join("\n");
}

describe("the tour", () => {
  let output;
  beforeAll(() => {
    output = tour();
  });

  it("prints the typed value, with an exact id, a date and a default", () => {
    expect(output).toContain("id: 7205759403792793601n");
    expect(output).toContain("placedAt: 2025-03-09T08:15:30.250Z");
    expect(output).toContain("currency: 'EUR'");
    expect(output).toContain("JSON.parse reads it as 7205759403792793600.");
  });

  it("writes the order back under its wire names", () => {
    expect(output).toContain(
      '{"id":7205759403792793601,"status":"paid","placed_at":"2025-03-09T08:15:30.250Z",',
    );
  });

  it("points at each mistake in the damaged copy", () => {
    expect(output.match(/\$\.\S+(?=:)|--> \d+:\d+/g)).toEqual([
      ...["$.status", "--> 3:13"],
      ...["$.placed_at", "--> 4:16"],
      ...["$.items[1].price", "--> 7:48"],
    ]);
  });

  it("prints its time beside that of JSON.parse", () => {
    expect(output).toMatch(/JSON\.parse +\d+\.\d\d ms.*\n +t\.parse +\d+\.\d\d ms/);
    expect(output).toMatch(/\d\.\d\d× the time of JSON\.parse/);
  });

  it("prints each stage of the service and their sum, whether it wins or loses", () => {
    expect(output).toMatch(/1 to 2,000 +50 ms +150 ms +3\.00×/);
    expect(output).toMatch(/2,001 to 20,000 +450 ms +270 ms +0\.60×/);
    expect(output).toMatch(/all +500 ms +420 ms +0\.84×/);
  });

  it("uses colour only when asked", () => {
    expect(output).not.toContain("\u001b");
    expect(tour({ color: true })).toContain("\u001b[1m");
  });
});
