import { existsSync, realpathSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { llmsText } from "../docs/llms.js";
import { readFiles, readText, replaceFiles, writeFiles } from "../files.js";
import { packagePath, root } from "../workspace.js";
import { build } from "./build.js";
import { PUBLISHED, readSources } from "./sources.js";

const USAGE = `Usage: npm run build -- [--force] [--quick] [--out FOLDER]

  --force       succeed despite type errors
  --quick       ES modules only, with no types and no type check
  --out FOLDER  write FOLDER/node_modules/twoway, and leave the checkout's build alone`;

const { values } = parseArgs({
  options: {
    force: { type: "boolean", default: false },
    quick: { type: "boolean", default: false },
    out: { type: "string" },
    help: { type: "boolean", default: false },
  },
});

if (values.help) {
  console.error(USAGE);
  process.exit(0);
}

const { dists, errors } = await build({ quick: values.quick });
process.stderr.write(errors);
if (errors !== "" && !values.force) {
  console.error("Nothing was written. Use --force to build despite type errors.");
  process.exit(1);
}

// A quick build leaves the types and the CommonJS of an earlier one in place.
const write = values.quick ? writeFiles : replaceFiles;
if (values.out === undefined) {
  for (const [name, files] of Object.entries(dists)) write(packagePath(name, "dist"), files);
  writeFiles(root, { "llms.txt": llmsText() });
} else {
  const copy = resolve(process.env.INIT_CWD ?? ".", values.out, "node_modules", "twoway");
  writeFiles(copy, { "package.json": readText(root, "package.json") });
  writeFiles(join(copy, "packages/umbrella/bin"), readFiles(packagePath("umbrella", "bin")));
  write(join(copy, "packages/umbrella/dist"), dists.umbrella!);
  for (const name of PUBLISHED) writeFiles(join(copy, "packages", name, "src"), readSources(name));
  const { dependencies } = JSON.parse(readText(root, "package.json")) as { dependencies: object };
  for (const name of Object.keys(dependencies)) {
    const link = join(copy, "..", name);
    if (!existsSync(link))
      symlinkSync(realpathSync(join(root, "node_modules", name)), link, "junction");
  }
}
console.error(`Built ${PUBLISHED.join(", ")}.`);
