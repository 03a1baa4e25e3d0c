import { afterEach, expect, it, vi } from "vitest";
import { Progress, progressLine } from "./progress.js";

afterEach(() => void vi.unstubAllEnvs());

function drawnOn(isTTY: boolean, columns: number): string[] {
  vi.stubEnv("TERM", "xterm");
  const drawn: string[] = [];
  const progress = new Progress(4 << 20, { isTTY, columns, write: (text) => drawn.push(text) });
  progress.advance(1 << 20, 1200);
  progress.clear();
  progress.clear();
  return drawn;
}

it("a terminal gets a bar, which is wiped once", () => {
  expect(drawnOn(true, 80)).toEqual([
    "\r[######------------------]  25% 1.0 MiB, 1,200 items\x1b[K",
    "\r\x1b[K",
  ]);
});

it("the bar never wraps", () => expect(drawnOn(true, 8)[0]).toBe("\r[######\x1b[K"));

it("a log gets no bar", () => expect(drawnOn(false, 80)).toEqual([]));

it("a pipe has no known end, so it is only counted", () => {
  expect(progressLine(1 << 19, undefined, 1)).toBe("0.5 MiB, 1 item");
});
