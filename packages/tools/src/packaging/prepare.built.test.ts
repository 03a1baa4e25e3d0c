import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { listFiles, readFiles } from "../files.js";
import { scratchFolder, tarballPath } from "../installed.js";
import { runOrThrow } from "../process.js";
import { root } from "../workspace.js";
import { freshRepository } from "./testing/repository.js";

async function unpack(tarball: string): Promise<string> {
  const cwd = scratchFolder();
  await runOrThrow("tar", ["-xzf", tarball], { cwd });
  return join(cwd, "package");
}

/** Runs `npm pack` with its scripts, and gives the folder of the unpacked result. */
async function pack(cwd: string): Promise<string> {
  const destination = scratchFolder();
  const flags = ["--ignore-scripts=false", "--pack-destination", destination];
  await runOrThrow("npm", ["pack", ...flags], { cwd });
  return unpack(join(destination, listFiles(destination)[0]!));
}

async function differencesFromTarball(folder: string): Promise<string[]> {
  const [actual, expected] = [readFiles(folder), readFiles(await unpack(tarballPath()))];
  return Object.keys({ ...actual, ...expected }).filter((path) => actual[path] !== expected[path]);
}

it("the unpacked tarball can run its `prepare`, and so can be packed again", async () => {
  const cwd = await unpack(tarballPath());
  await runOrThrow("npm", ["run", "prepare"], { cwd });
  expect(await differencesFromTarball(await pack(cwd))).toEqual([]);
});

it("`npm pack` in a fresh clone builds the same package, and changes no file of the clone", async () => {
  const cwd = await freshRepository();
  // The test of installing from a git URL builds with no cache.
  cpSync(join(root, ".cache/build"), join(cwd, ".cache/build"), { recursive: true });
  expect(await differencesFromTarball(await pack(cwd))).toEqual([]);
  expect(await runOrThrow("git", ["status", "--porcelain"], { cwd })).toBe("");
});
