// Runs every *.test-d.ts, or those whose path holds one of the arguments.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../files.js";
import { packagePath, root } from "../workspace.js";
import { runTypeTests } from "./run.js";

const filters = process.argv.slice(2);
const files = readdirSync(join(root, "packages"))
  .flatMap((name) =>
    listFiles(packagePath(name, "src")).map((file) => packagePath(name, "src", file)),
  )
  .filter((file) => file.endsWith(".test-d.ts"))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));

const failures = files.length > 0 ? await runTypeTests(files) : ["No *.test-d.ts file matches."];
for (const failure of failures) console.error(failure);
console.log(`Type tests: ${files.length} files, ${failures.length} failures`);
if (failures.length > 0) process.exitCode = 1;
