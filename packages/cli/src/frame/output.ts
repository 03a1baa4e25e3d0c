import { randomUUID } from "node:crypto";
import { mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileFailure } from "./status.js";
import { print } from "./terminal.js";

/** Prints a result, or with `file` writes it there: whole, or not at all. */
export async function writeOutput(text: string, file: string | undefined): Promise<void> {
  if (file === undefined || file === "-") return print(text);
  const target = await realpath(file).catch(() => file);
  const temporary = `${target}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(target), { recursive: true });
    const old = await stat(target).catch(() => undefined);
    await writeFile(temporary, text, { mode: old?.mode });
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw fileFailure("write", file, error);
  }
}
