// The root's `prepare` script, which builds before npm packs a clone or installs from a git URL.
// npm publishes `package.json` as it is, and runs `prepare` in an unpacked tarball too: when that
// folder is linked, installed in or packed again. So this file is published, and does nothing there.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const urlOf = (path) => new URL(path, import.meta.url);
const build = fileURLToPath(urlOf("src/build/main.ts"));

if (existsSync(build)) {
  // For a git URL, npm has installed the build's tools. In a fresh clone, `run.js` installs them.
  const runner = existsSync(urlOf("../../node_modules"))
    ? ["--import", urlOf("src/loader/register.js").href]
    : [fileURLToPath(urlOf("run.js"))];
  const { error, status } = spawnSync(process.execPath, [...runner, build], { stdio: "inherit" });
  if (error) throw error;
  process.exitCode = status ?? 1;
}
