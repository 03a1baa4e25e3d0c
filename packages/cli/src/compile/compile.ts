import { readFile } from "node:fs/promises";
import { dirname, relative, sep } from "node:path";
import { save } from "@twoway/compiler/saver";
import { nodeOf, type JobName } from "@twoway/core/internal";
import { protectInputs, writeOutput } from "../shell/output.js";
import { Failure, reasonOf, REFUSED, SUCCESS, type Status } from "../shell/status.js";
import { pluralize, printable, printToStderr, warn } from "../shell/terminal.js";
import { isModuleFile, loadModule, type Exports } from "../load/module.js";
import { chooseExport, isCodec, splitArgument } from "../load/subject.js";
import { declarationText, HEADER, moduleText, type CompiledExport } from "./compiled-module.js";

export interface CompileOptions {
  readonly out: string;
  readonly only?: string;
  readonly import?: string;
  readonly check?: boolean;
}

const JOBS: ReadonlyMap<string, JobName> = new Map([
  ["parse", "read"],
  ["stringify", "write"],
  ["decode", "decode"],
  ["encode", "encode"],
  ["validate", "validate"],
]);

function jobsFor(only: string | undefined): JobName[] {
  const operations = only?.split(",").map((word) => word.trim()) ?? [...JOBS.keys()];
  const wrong = operations.find((operation) => !JOBS.has(operation));
  if (wrong !== undefined)
    throw new Failure(`--only takes ${[...JOBS.keys()].join(", ")}, and got "${wrong}"`);
  return [...JOBS].filter(([operation]) => operations.includes(operation)).map(([, job]) => job);
}

/** The relative import of `file` from `out`, with the extension that TypeScript expects. */
function specifierFor(file: string, out: string): string {
  const path = relative(dirname(out), file).replaceAll(sep, "/");
  return path.replace(/^(?!\.\.\/)/, "./").replace(/\.([cm]?)tsx?$/, ".$1js");
}

function namesToCompile(file: string, exports: Exports, fragment: string | undefined): string[] {
  const chosen = fragment?.split(",").map((name) => chooseExport(file, exports, name));
  const contract = chosen?.find(({ kind }) => kind === "contract");
  if (contract)
    throw new Failure(`${contract.name} is a contract; compile the codecs that it is made of`);
  const names =
    chosen?.map(({ name }) => name) ??
    [...exports.keys()].filter((name) => isCodec(exports.get(name)));
  if (names.length === 0) throw new Failure(`${file} exports no codec`);
  return [...new Set(names)].sort();
}

const textOf = (file: string): Promise<string | undefined> =>
  readFile(file, "utf8").catch(() => undefined);

/** The text of each file to write. */
async function outputsOf(
  argument: string,
  options: CompileOptions,
): Promise<[files: Map<string, string>, count: number]> {
  const { out } = options;
  const { file, fragment } = splitArgument(argument);
  if (!/(?<!\.d)\.m?[jt]s$/.test(out))
    throw new Failure(`--out must end in .ts, .mts, .js or .mjs, and got ${out}`);
  if (!isModuleFile(file)) throw new Failure(`${file} is not a TypeScript or JavaScript module`);
  protectInputs(out, [file]);
  if (specifierFor(out, out) === specifierFor(file, out)) {
    throw new Failure(
      `${out} and ${file} would be imported by the same name; choose another --out`,
    );
  }
  const jobs = jobsFor(options.only);
  const loaded = await loadModule(file);
  const types = (await textOf(file))?.match(
    /(?<=^export\s+(?:type|interface)\s+)[\w$]+(?![\w$<])/gm,
  );

  const exports = namesToCompile(file, loaded, fragment).flatMap((name): CompiledExport[] => {
    let saved: string | undefined;
    try {
      saved = save(nodeOf(loaded.get(name), "compile"), name, jobs);
    } catch (thrown) {
      throw new Failure(`cannot compile ${name}: ${reasonOf(thrown)}`);
    }
    if (saved === undefined)
      warn(`${name} makes new codecs without end, so it is exported as it is`);
    return saved === undefined ? [] : [{ name, saved, hasType: types?.includes(name) ?? false }];
  });
  const passesDefault = loaded.has("default") && !exports.some(({ name }) => name === "default");
  const compiled = { specifier: options.import ?? specifierFor(file, out), exports, passesDefault };
  const typed = out.endsWith("ts");
  const files = new Map([[out, moduleText(compiled, typed)]]);
  if (!typed) files.set(out.replace(/\.(m?)js$/, ".d.$1ts"), declarationText(compiled));
  return [files, exports.length];
}

export async function compile(argument: string, options: CompileOptions): Promise<Status> {
  const [files, count] = await outputsOf(argument, options);
  for (const [file, text] of files) {
    const old = (await textOf(file))?.replaceAll("\r\n", "\n");
    if (options.check && old !== text) {
      const state = old === undefined ? "is missing" : "is out of date";
      throw new Failure(`${file} ${state}; run the command without --check`, REFUSED);
    }
    if (old?.trim() && !old.includes(HEADER)) {
      throw new Failure(
        `${file} was not written by twoway compile; remove it, or choose another --out`,
      );
    }
  }
  if (!options.check) for (const [file, text] of files) await writeOutput(text, file);
  const out = printable(options.out);
  printToStderr(
    options.check ? `Up to date: ${out}` : `Compiled ${pluralize(count, "codec")} into ${out}`,
  );
  return SUCCESS;
}
