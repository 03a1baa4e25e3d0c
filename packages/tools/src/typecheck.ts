// Type-checks the source of the packages named as arguments, or of all, without their tests.
// It uses TypeScript 7, which is ten times as fast. The build checks what is published with 5.9.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packagePath, root } from "./workspace.js";

const tsc = packagePath("tools", "node_modules/typescript-7/bin/tsc");
const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(join(root, "packages"));

// An error in one package is found again by each package that imports it.
const shown = new Set<string>();
for (const name of names) {
  const args = [tsc, "--project", packagePath(name, "tsconfig.json"), "--pretty", "false"];
  const { error, status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw error;
  if (status !== 0) process.exitCode = 1;
  for (const message of (stdout + stderr).split(/^(?=\S)/m)) {
    if (!shown.has(message)) process.stderr.write(message);
    shown.add(message);
  }
}
