import { createHash } from "node:crypto";
import { readText } from "../files.js";
import { root } from "../workspace.js";
import { editWithinLines, type Modules } from "./modules.js";
import { readSources } from "./sources.js";

const PLACEHOLDER = "(unbuilt edition)";

/**
 * Stamps the built compiler with the version and a hash of all that generated code relies on. Code
 * compiled ahead of time by any other edition is then never run, even under the same version.
 */
export function withEdition(compiler: Modules): Modules {
  const { version } = JSON.parse(readText(root, "package.json")) as { version: string };
  const sources = JSON.stringify(["parser", "core", "json", "compiler"].map(readSources));
  // A checkout may have either kind of line end.
  const hash = createHash("sha256").update(sources.replaceAll("\\r\\n", "\\n")).digest("hex");
  return editWithinLines(compiler, (code, path) => {
    if (!code.includes(PLACEHOLDER)) throw new Error(`The compiler's ${path} has no edition.`);
    return code.replace(PLACEHOLDER, `${version}+${hash.slice(0, 10)}`);
  });
}
