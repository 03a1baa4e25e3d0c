// For tests named *.built.test.ts: a user's project outside the checkout, with `twoway` installed.
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { type Files, readText, writeFiles } from "./files.js";
import type {} from "./packaging/pack-once.js";
import { type Outcome, run, type RunOptions, runOrThrow } from "./process.js";
import { packagePath, root } from "./workspace.js";

const COMPILERS = {
  "5.9": join(root, "node_modules/typescript/bin/tsc"),
  "7": packagePath("tools", "node_modules/typescript-7/bin/tsc"),
};

export interface TypeCheckOptions {
  typescript?: keyof typeof COMPILERS;
  /** Added to `strict`, `nodenext`, `skipLibCheck` and `noEmit`. */
  compilerOptions?: object;
}

export interface Project {
  folder: string;
  write(files: Files): void;
  read(path: string): string;
  /** Makes development dependencies of the checkout's root importable in the project. */
  link(...names: string[]): void;
  node(args: readonly string[], options?: RunOptions): Promise<Outcome>;
  /** Runs the installed command. */
  twoway(args: readonly string[], options?: RunOptions): Promise<Outcome>;
  /** What tsc finds wrong in these files: the empty string if nothing. */
  typeCheck(files: readonly string[], options?: TypeCheckOptions): Promise<string>;
}

/** The checkout as `npm pack` packs it. It is made once for a run of the tests. */
export function tarballPath(): string {
  return join(inject("scratch"), "twoway.tgz");
}

/** An empty folder that is removed after the last test. */
export function scratchFolder(): string {
  return mkdtempSync(join(inject("scratch"), "project-"));
}

/** Makes a project of ES modules, and installs the tarball (or another source) in it with npm. */
export async function installTwoway(source: string = tarballPath()): Promise<Project> {
  const folder = scratchFolder();
  const here = (options?: RunOptions): RunOptions => ({ cwd: folder, ...options });
  writeFiles(folder, { "package.json": '{ "private": true, "type": "module" }\n' });
  await runOrThrow(
    "npm",
    ["install", "--prefer-offline", "--no-audit", "--no-fund", source],
    here(),
  );
  function link(...names: string[]): void {
    for (const path of names.map((name) => `node_modules/${name}`)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      symlinkSync(realpathSync(join(root, path)), join(folder, path), "junction");
    }
  }
  link("@types/node");

  const node: Project["node"] = (args, options) => run(process.execPath, args, here(options));
  let checks = 0;
  return {
    folder,
    write: (files) => writeFiles(folder, files),
    read: (path) => readText(folder, path),
    link,
    node,
    twoway: (args, options) => run(join(folder, "node_modules/.bin/twoway"), args, here(options)),
    async typeCheck(files, { typescript = "5.9", compilerOptions } = {}) {
      const config = `tsconfig.${checks++}.json`;
      const defaults = {
        strict: true,
        module: "nodenext",
        target: "es2022",
        types: ["node"],
        skipLibCheck: true,
        noEmit: true,
      };
      const text = JSON.stringify({ files, compilerOptions: { ...defaults, ...compilerOptions } });
      writeFiles(folder, { [config]: text });
      const { status, stdout, stderr } = await node([COMPILERS[typescript], "-p", config]);
      return status === 0 ? "" : stdout + stderr || `tsc ended with ${status}`;
    },
  };
}
