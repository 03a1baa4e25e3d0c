import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Texts by relative path. */
export type Files = Record<string, string>;

/** The way from a folder to a file, with forward slashes on every system. */
export function relativePath(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, "/");
}

/** The files at any depth of a folder, relative to it and sorted. An absent folder has none. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .sort();
}

export function readText(...parts: string[]): string {
  return readFileSync(join(...parts), "utf8");
}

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
