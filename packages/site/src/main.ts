import { existsSync, readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "@twoway/tools/workspace";
import { buildSite } from "./build.js";
import { serveSite } from "./serve.js";

const USAGE = `Usage: npm run docs -- [--port NUMBER] [--out FOLDER]

  --port NUMBER  serve on this port, or the next free one (default: 4173)
  --out FOLDER   write the site into a new or empty folder, and do not serve it`;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function readArguments(): { port: string; out?: string; help?: boolean } {
  try {
    return parseArgs({
      options: {
        port: { type: "string", default: "4173" },
        out: { type: "string" },
        help: { type: "boolean" },
      },
    }).values;
  } catch (error) {
    fail(`${(error as Error).message}\n\n${USAGE}`);
  }
}

const { port, out, help } = readArguments();
if (!/^\d+$/.test(port) || Number(port) > 65_535)
  fail(`--port takes a number from 0 to 65535, not ${JSON.stringify(port)}`);

if (help) {
  console.log(USAGE);
} else if (out === undefined) {
  const folder = packagePath("site", "dist");
  await buildSite(folder);
  const { url } = await serveSite(folder, Number(port));
  console.log(`Manual:     ${url}\nPlayground: ${url}playground/\nPress Ctrl+C to stop.`);
} else {
  const folder = resolve(process.env.INIT_CWD ?? ".", out);
  // The build clears its folder, which must not cost anyone their files.
  if (existsSync(folder) && !(statSync(folder).isDirectory() && readdirSync(folder).length === 0))
    fail(`${folder} exists, and is not an empty folder`);
  await buildSite(folder);
}
