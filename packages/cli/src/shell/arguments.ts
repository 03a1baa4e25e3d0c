// Options that several commands share, and the parsers of their values.
import { InvalidArgumentError, Option } from "commander";

const UNITS: Readonly<Record<string, number>> = { k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

function readSize(text: string): number {
  const [, digits, unit = ""] = /^([1-9]\d*) ?(?:([kmg])(?:i?b)?)?$/i.exec(text) ?? [];
  if (!digits) throw new InvalidArgumentError("Expected a size such as 500000, 64M or 1G.");
  return Number(digits) * (UNITS[unit.toLowerCase()] ?? 1);
}

export function readCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number above 0.");
  return Number(text);
}

function readCharset(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError("Expected an encoding such as utf-8 or windows-1252.");
  }
}

/** Reads a path as issues print it, `$.data[0]["a b"]`. The `$` and the first dot may be left out. */
export function readPath(text: string): (string | number)[] {
  const rest = text.replace(/^\$(?=$|[.[])|^\.$/, "").replace(/^(?=[^.[])/, ".");
  const steps = [...rest.matchAll(/\.([^.[\]]+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/gy)];
  try {
    if (steps.map(([step]) => step).join("") === rest) {
      return steps.map(
        ([, key, index, quoted]) =>
          key ?? (index ? Number(index) : (JSON.parse(quoted!) as string)),
      );
    }
  } catch {
    // A broken escape gets the same advice as any other mistake.
  }
  throw new InvalidArgumentError(
    'Expected a path such as data.items, $["a b"][0], or $ for the root.',
  );
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function outOption(): Option {
  return new Option("-o, --out <file>", "write to this file, and not to standard output");
}

export function reportOption(...more: string[]): Option {
  return new Option("-f, --format <format>", "how to report; github writes annotations for Actions")
    .choices(["text", "json", "github", ...more])
    .default("text");
}

export function formatsOption(): Option {
  return new Option(
    "--formats",
    'assert "format" in a JSON Schema, which by default is only a note',
  );
}

export function strictOption(): Option {
  return new Option("--strict", "refuse a schema with malformed keywords, and list them all");
}

/** How data files are read. */
export function readingOptions(): Option[] {
  return [
    new Option(
      "--syntax <syntax>",
      "the syntax of every input (default: by its extension)",
    ).choices(["json", "jsonc", "json5", "lenient", "ndjson", "yaml"]),
    new Option("--charset <label>", "the encoding of text that is not Unicode").argParser(
      readCharset,
    ),
    new Option("--duplicate-keys <choice>", "what a repeated key means (default: reject)").choices([
      "reject",
      "first",
      "last",
    ]),
    new Option(
      "--max-bytes <size>",
      "the largest text, or item of a stream (default: 64M)",
    ).argParser(readSize),
    new Option("--max-depth <count>", "the deepest nesting (default: 512)").argParser(readCount),
  ];
}
