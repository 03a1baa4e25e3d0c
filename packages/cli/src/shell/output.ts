import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { escapeInvisible, stringifyJson } from "@twoway/parser/internal";
import { statsOf } from "./inputs.js";
import { Failure, fileFailure } from "./status.js";
import { print } from "./terminal.js";

/** Prints a result, or writes it atomically to `file`. */
export async function writeOutput(text: string, file: string | undefined): Promise<void> {
  if (file === undefined || file === "-") return print(text);
  const { writeAtomically } = await import("@twoway/node/internal");
  try {
    // If the folder cannot be created, the write fails and reports why.
    await mkdir(dirname(file), { recursive: true }).catch(() => {});
    await writeAtomically(file, text);
  } catch (error) {
    throw fileFailure("write", file, error);
  }
}

/** Indented JSON, with exact numbers and with invisible characters escaped. */
export function jsonText(value: unknown): string {
  return `${stringifyJson(value, { indent: 2 }).split("\n").map(escapeInvisible).join("\n")}\n`;
}

/** Refuses an output file that is one of the command's inputs, under any name. */
export function protectInputs(out: string | undefined, inputs: readonly string[]): void {
  const target = out === undefined ? undefined : statsOf(out);
  const same =
    target?.isFile() &&
    inputs.find((input) => {
      const stats = statsOf(input);
      return stats?.ino === target.ino && stats.dev === target.dev;
    });
  if (same) throw new Failure(`--out would overwrite the input ${same}`);
}
