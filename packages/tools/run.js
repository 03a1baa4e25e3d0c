// Usage: node packages/tools/run.js SCRIPT [ARGUMENT...]
// Runs a TypeScript or JavaScript file, after installing the workspace if that is needed.
// This file has to work on a fresh clone, so it imports nothing but Node's own modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const PNPM = "pnpm@10.34.10";
const root = new URL("../../", import.meta.url);

/** pnpm keeps a copy of the lockfile that it last installed. */
function isInstalled() {
  const read = (url) => readFileSync(url, "utf8").replaceAll("\r\n", "\n");
  const installed = new URL("node_modules/.pnpm/lock.yaml", root);
  return existsSync(installed) && read(installed) === read(new URL("pnpm-lock.yaml", root));
}

function exitOnFailure({ error, status }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

if (!isInstalled()) {
  console.error(`Installing the workspace with ${PNPM}`);
  // Scripts are off because the root's `prepare` builds, and not every command needs a build.
  const flags = "--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false";
  const options = { cwd: root, shell: true, stdio: ["ignore", process.stderr, process.stderr] };
  exitOnFailure(spawnSync(`npx --yes ${PNPM} install ${flags}`, options));
}

const loader = new URL("src/loader/register.js", import.meta.url).href;
const command = ["--import", loader, ...process.argv.slice(2)];
exitOnFailure(spawnSync(process.execPath, command, { stdio: "inherit" }));
