// The data files that a command is given: finding them, and reading their bytes.
import { createReadStream, statSync, type Stats } from "node:fs";
import { basename, extname, sep } from "node:path";
import type { Syntax } from "@twoway/parser/internal";
import { Failure, fileFailure } from "./status.js";

/** A syntax of JSON, one JSON text on each line, or YAML. */
export type FileSyntax = Syntax | "ndjson" | "yaml";

export interface Input {
  /** As the user wrote it, or `<stdin>`. */
  readonly name: string;
  /** `undefined` for standard input. */
  readonly file: string | undefined;
  readonly syntax: FileSyntax;
}

const BY_EXTENSION: Readonly<Record<string, FileSyntax>> = {
  ".jsonc": "jsonc",
  ".json5": "json5",
  ".ndjson": "ndjson",
  ".jsonl": "ndjson",
  ".yaml": "yaml",
  ".yml": "yaml",
};

/** TypeScript reads its configs with comments, though their extension is `.json`. */
const TSCONFIG = /^[jt]sconfig([.-].*)?\.json$/i;

export function syntaxOf(file: string): FileSyntax {
  if (TSCONFIG.test(basename(file))) return "jsonc";
  return BY_EXTENSION[extname(file).toLowerCase()] ?? "json";
}

/** The stats of a path, or `undefined` if they cannot be read. */
export function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

async function expand(pattern: string): Promise<string[]> {
  const stats = statsOf(pattern);
  if (stats?.isDirectory()) {
    const glob = `${pattern.replace(/[/\\]+$/, "")}/**/*.json`;
    throw new Failure(`${pattern} is a folder; name its files, or give a glob such as "${glob}"`);
  }
  // An existing file wins over a glob, because a file may have a name such as [id].json.
  if (stats) return [pattern];
  const { glob, isDynamicPattern } = await import("tinyglobby");
  const portable = pattern.replaceAll(sep, "/");
  if (!isDynamicPattern(portable)) {
    await checkReadable(pattern);
    return [pattern];
  }
  const files = await glob(portable, {
    expandDirectories: false,
    absolute: /^(?:\/|[a-z]:)/i.test(portable),
    ignore: portable.includes("node_modules") ? [] : ["**/node_modules/**"],
  });
  if (files.length === 0) throw new Failure(`no file matches ${pattern}`);
  return files.sort();
}

/**
 * The inputs that files, globs and `-` name, without duplicates. No patterns means standard input.
 */
export async function findInputs(
  patterns: readonly string[],
  syntax: FileSyntax | undefined,
): Promise<Input[]> {
  if (patterns.length === 0 && process.stdin.isTTY) {
    throw new Failure("no input: name files, or pipe text in");
  }
  const inputs = new Map<string, Input>();
  for (const pattern of patterns.length > 0 ? patterns : ["-"]) {
    if (pattern === "-") {
      inputs.set("-", { name: "<stdin>", file: undefined, syntax: syntax ?? "json" });
      continue;
    }
    for (const file of await expand(pattern)) {
      inputs.set(file, { name: file, file, syntax: syntax ?? syntaxOf(file) });
    }
  }
  return [...inputs.values()];
}

/** The bytes of a file in chunks, or those of standard input if `file` is `undefined`. */
export async function* readChunks(file: string | undefined): AsyncGenerator<Uint8Array> {
  try {
    yield* file === undefined ? process.stdin : createReadStream(file);
  } catch (error) {
    throw fileFailure("read", file ?? "standard input", error);
  }
}

/**
 * All the bytes of `readChunks`. It stops once it has more than `limit`, which the parser refuses.
 */
export async function readBytes(file: string | undefined, limit = Infinity): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of readChunks(file)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) break;
  }
  return Buffer.concat(chunks);
}

/** Fails, with the reason, where a file cannot be read. */
export async function checkReadable(file: string): Promise<void> {
  await readBytes(file, 0);
}
