import { mkdtempSync, realpathSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { listFiles } from "../files.js";
import { runOrThrow } from "../process.js";
import { packagePath, root } from "../workspace.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A temporary folder that holds twoway.tgz, and is removed after the last test. */
    scratch: string;
  }
}

/** Builds and packs the checkout before the first test of the built package. */
export default async function packOnce(project: TestProject): Promise<() => void> {
  // Type errors have their own check, and should not hide what these tests have to say.
  const build = [
    packagePath("tools", "run.js"),
    packagePath("tools", "src/build/main.ts"),
    "--force",
  ];
  await runOrThrow(process.execPath, build, { cwd: root });

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "twoway-packed-")));
  await runOrThrow("npm", ["pack", "--ignore-scripts", "--pack-destination", scratch], {
    cwd: root,
  });
  renameSync(join(scratch, listFiles(scratch)[0]!), join(scratch, "twoway.tgz"));
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
