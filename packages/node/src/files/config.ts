import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { parseAsync } from "@twoway/json";
import { checkCallOptions, valueOrThrow } from "@twoway/core/internal";
import type { AnyField, Encodable, Infer, Input, Result } from "@twoway/core/internal";
import { configUpdater, type ParseOptions, type UpdateOptions } from "@twoway/json/internal";
import { detectEncoding, holdsNoValue, JsonSyntaxError, readText } from "@twoway/parser/internal";
import { encoderFor } from "./encode-text.js";
import { codeOf, withFileInErrors, withFileInResult, nameOf } from "./file-errors.js";
import { readBytes } from "./read-bytes.js";
import { replaceFile } from "./replace-file.js";
import { enqueueWrite } from "./write-queue.js";

/** The options of `saveConfig`. `indent` applies only to a file that has no indentation to copy. */
export interface SaveOptions extends ParseOptions, UpdateOptions {}

function withSyntax<O extends ParseOptions>(file: string, options: O): O {
  return { ...options, syntax: options.syntax ?? (/\.json5$/i.test(file) ? "json5" : "jsonc") };
}

/** An absent file reads as empty. */
async function readConfig(file: string, options: ParseOptions): Promise<Buffer> {
  try {
    return await readBytes(file, options.maxBytes);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return Buffer.alloc(0);
    throw error;
  }
}

/**
 * `undefined` if the bytes exceed the limit or are not valid text. `parseAsync` then reports why.
 */
function textOf(bytes: Buffer, options: ParseOptions): string | undefined {
  try {
    return readText(bytes, options);
  } catch (error) {
    if (error instanceof JsonSyntaxError) return undefined;
    throw error;
  }
}

/**
 * Reads a config file: JSONC, or JSON5 by that extension. One that is absent, empty or all comments
 * reads as `{}`. Each issue names the file.
 *
 * @example
 * const config = await loadConfig(Config, "app.jsonc");
 * if (!config.ok) console.error(t.formatIssues(config.issues));
 */
export async function loadConfig<C extends AnyField>(
  codec: C,
  path: string | URL,
  options: ParseOptions = {},
): Promise<Result<Infer<C>>> {
  checkCallOptions(options);
  const file = nameOf(path);
  const settings = withSyntax(file, options);
  const bytes = await withFileInErrors("read", file, () => readConfig(file, settings));
  const text = textOf(bytes, settings);
  const blank = text !== undefined && holdsNoValue(text, settings.syntax);
  return withFileInResult(await parseAsync(codec, blank ? "{}" : bytes, settings), file);
}

/**
 * Changes a config file so that it reads as `value`, as `updateText` does, and keeps its encoding.
 * An absent file is made, with its folders. The write is atomic, follows links and keeps the mode.
 * A file that the codec cannot read is left alone, and the promise is rejected with a `CodecError`.
 *
 * @example
 * await saveConfig(Config, "app.jsonc", { ...config, port: 8080 });
 */
export async function saveConfig<C extends Encodable>(
  codec: C,
  path: string | URL,
  value: Input<C>,
  options: SaveOptions = {},
): Promise<void> {
  checkCallOptions(options);
  const file = nameOf(path);
  const settings = withSyntax(file, options);

  async function save(target: string, update: (text: string) => string): Promise<void> {
    const bytes = await readConfig(target, settings);
    const text = textOf(bytes, settings);
    if (text === undefined) return void valueOrThrow(await parseAsync(codec, bytes, settings));
    const updated = update(text);
    if (updated === text) return;
    const encoding = detectEncoding(bytes, settings.charset);
    const encode = encoderFor(encoding);
    if (!encode(text).equals(bytes)) {
      throw new Error(`cannot write ${file}: its ${encoding} cannot be kept; convert it to UTF-8`);
    }
    await mkdir(dirname(target), { recursive: true });
    await replaceFile(file, target, encode(updated));
  }

  return withFileInErrors("write", file, () => {
    // Other programs may read such a file with `JSON.parse`, so comments are added only if it
    // already has some.
    const keepsStrict = options.syntax ? /\.json$/i.test(file) : !/\.json[c5]$/i.test(file);
    const update = configUpdater(codec, value, settings, keepsStrict);
    return enqueueWrite(file, (target) => save(target, update));
  });
}
