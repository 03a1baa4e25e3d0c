import { checkCallOptions } from "@twoway/core/internal";
import { parseAsync, stringify } from "@twoway/json";
import type { AnyField, Encodable, Infer, Input, Result } from "@twoway/core/internal";
import type { ParseOptions, StringifyOptions } from "@twoway/json/internal";
import { withFileInErrors, withFileInResult, nameOf } from "./file-errors.js";
import { readBytes } from "./read-bytes.js";
import { writeAtomically } from "./replace-file.js";

/**
 * Reads a file with a codec. Each issue names the file. Where the system cannot read the file, the
 * promise is rejected with an error that has the system's `code`, such as `"ENOENT"`.
 *
 * @example
 * const orders = await readJsonFile(t.array(Order), "orders.json");
 * if (orders.ok) console.log(orders.value.length);
 */
export async function readJsonFile<C extends AnyField>(
  codec: C,
  path: string | URL,
  options: ParseOptions = {},
): Promise<Result<Infer<C>>> {
  checkCallOptions(options);
  const file = nameOf(path);
  const bytes = await withFileInErrors("read", file, () => readBytes(file, options.maxBytes));
  return withFileInResult(await parseAsync(codec, bytes, options), file);
}

/**
 * Writes a value as the whole of a file: UTF-8, indented by two spaces unless `indent` says
 * otherwise, with a last newline. The write is atomic, follows links and keeps the mode.
 *
 * @example
 * await writeJsonFile(t.array(Order), "orders.json", orders);
 */
export async function writeJsonFile<C extends Encodable>(
  codec: C,
  path: string | URL,
  value: Input<C>,
  options: StringifyOptions = {},
): Promise<void> {
  checkCallOptions(options);
  const file = nameOf(path);
  return withFileInErrors("write", file, () => {
    const text = stringify(codec, value, { ...options, indent: options.indent ?? 2 });
    return writeAtomically(file, text + "\n");
  });
}
