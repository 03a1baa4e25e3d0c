// The whole build, in order. docs/contributing.md says what each stage buys.
import type { Files } from "../files.js";
import { ENTRIES, LIBRARIES } from "../workspace.js";
import { bundle, type Format } from "./bundle.js";
import { compress } from "./compress.js";
import { withConstantFunctions } from "./constants.js";
import { declarationsOf, declare } from "./declarations.js";
import { withEdition } from "./edition.js";
import { withGeneratorAsString } from "./generator.js";
import { languagesOf, withLanguageExports } from "./locales.js";
import { mergeModules, SHARED } from "./merge.js";
import { editWithinLines, filesOf, type Modules } from "./modules.js";
import { withNumbersInlined } from "./numbers.js";
import { indexOf, withPublicNamesInlined } from "./public-names.js";
import { shorten } from "./shorten.js";
import { readSources } from "./sources.js";
import { linkPackages } from "./specifiers.js";
import { transpile } from "./transpile.js";

const COMPILER = "packages/compiler/internal.js";
const PARSER = "packages/parser/internal.js";
const PLAIN_PATH = [PARSER, "packages/core/internal.js", "packages/json/internal.js"];

export interface BuildOptions {
  /** Leaves out CommonJS and types. */
  quick: boolean;
}

export interface Build {
  /** The `dist` folder of each package. That of `umbrella` is published, and holds all the others. */
  dists: Record<string, Files>;
  /** Type errors, which do not keep anything from being emitted. */
  errors: string;
}

export async function build({ quick }: BuildOptions): Promise<Build> {
  const formats: Format[] = quick ? ["esm"] : ["esm", "cjs"];
  // Types are checked and declared in a second process, while this one bundles.
  const declaring = quick ? { files: {}, errors: "" } : declare();

  // Bundle each package on its own.
  const packages: Record<string, Modules> = {};
  for (const name of LIBRARIES.filter((name) => name !== "compiler")) {
    packages[name] = await bundle(await transpile(name, readSources(name)), ["internal"], formats);
  }
  const compiler = await transpile(
    "compiler",
    await withGeneratorAsString(readSources("compiler")),
  );
  // Only the command needs the emitters as ordinary code, so its `saver` is bundled apart.
  packages.compiler = withEdition(await bundle(compiler, ["internal", "saver"], formats));
  packages.cli = await bundle(await transpile("cli", readSources("cli")), ["main"], ["esm"]);
  const umbrella = await transpile("umbrella", readSources("umbrella"));
  packages.umbrella = {
    ...(await bundle(await withPublicNamesInlined(umbrella), ENTRIES, formats)),
    ...languagesOf(umbrella, !quick),
  };

  // Add each library's list of public names, and the declarations.
  for (const name of LIBRARIES) Object.assign(packages[name]!, await indexOf(name, formats));
  const { files: declarations, errors } = await declaring;
  for (const name of [...LIBRARIES, "umbrella"]) {
    Object.assign(packages[name]!, declarationsOf(name, declarations));
  }
  packages.umbrella = withLanguageExports(packages.umbrella);

  // Copy the packages into the umbrella, where they import one another by relative paths.
  let published = editWithinLines(gather(packages), linkPackages);

  // Make the ES modules small, and quick to run and load. CommonJS stays as microbundle wrote it.
  published = withNumbersInlined(published, PLAIN_PATH);
  for (const path of PLAIN_PATH) published[path] = await compress(published[path]!);
  // On the plain path constants gain nothing, and they would add to every user's bundle.
  published[COMPILER] = withConstantFunctions(published[COMPILER]!);
  published = await mergeModules(published);
  // `schema`, `http` and `node` keep their text, since snapshots hash the source of their callbacks.
  for (const path of [SHARED, PARSER]) published[path] = await shorten(published[path]!);

  // Put a source map beside each module.
  const dists: Build["dists"] = {};
  for (const [name, modules] of Object.entries({ ...packages, umbrella: published })) {
    dists[name] = filesOf(modules, `/packages/${name}/dist`);
  }
  return { dists, errors };
}

/** The umbrella's own modules, and those of each other package under `packages/NAME/`. */
function gather({ umbrella, ...others }: Record<string, Modules>): Modules {
  const all = { ...umbrella };
  for (const [name, modules] of Object.entries(others)) {
    for (const [path, module] of Object.entries(modules)) all[`packages/${name}/${path}`] = module;
  }
  return all;
}
