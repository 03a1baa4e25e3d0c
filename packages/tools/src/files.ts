import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles, readText } from "./workspace.js";

/** Texts by relative path. */
export type Files = Record<string, string>;

export function readFiles(folder: string, accept: (path: string) => boolean = () => true): Files {
  const paths = listFiles(folder).filter(accept);
  return Object.fromEntries(paths.map((path) => [path, readText(folder, path)]));
}

/** Each file appears whole, so that a program that is loading the folder never sees half of one. */
export function writeFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    const file = join(folder, path);
    if (existsSync(file) && readText(file) === text) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}.part`, text);
    renameSync(`${file}.${process.pid}.part`, file);
  }
}

/** Leaves the folder with these files and no others. */
export function replaceFiles(folder: string, files: Files): void {
  writeFiles(folder, files);
  for (const path of listFiles(folder)) {
    if (!Object.hasOwn(files, path)) rmSync(join(folder, path), { force: true });
  }
}

export function mapFiles(
  files: Files,
  change: (path: string, text: string) => [path: string, text: string],
): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => change(path, text)));
}

export function filterFiles(files: Files, accept: (path: string) => boolean): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => accept(path)));
}
