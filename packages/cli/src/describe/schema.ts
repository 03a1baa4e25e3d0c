import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { toOpenApi } from "@twoway/http/internal";
import { toJsonSchema, type JsonSchemaOptions } from "@twoway/schema/internal";
import { jsonText, protectInputs, writeOutput } from "../shell/output.js";
import { Failure, SUCCESS, type Status } from "../shell/status.js";
import { loadSubject, splitArgument, type LoadOptions } from "../load/subject.js";

export interface SchemaOptions extends JsonSchemaOptions, LoadOptions {
  readonly title?: string;
  readonly apiVersion?: string;
  readonly out?: string;
}

/** The nearest `package.json` above a path, parsed. */
function manifestAbove(path: string): { name?: unknown; version?: unknown } {
  const folder = dirname(path);
  try {
    return Object(JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))) as object;
  } catch {
    return folder === path ? {} : manifestAbove(folder);
  }
}

export async function schema(argument: string, options: SchemaOptions): Promise<Status> {
  const { target, direction, title, apiVersion, out } = options;
  const { file } = splitArgument(argument);
  protectInputs(out, [file]);
  const subject = await loadSubject(argument, options);
  let document: object;
  if (subject.kind === "codec") {
    if (title ?? apiVersion)
      throw new Failure(`--title and --api-version are for a contract, and ${argument} is a codec`);
    document = toJsonSchema(subject.codec, { target, direction });
  } else {
    if (target ?? direction)
      throw new Failure(`--target and --direction are for a codec, and ${argument} is a contract`);
    const { name = subject.name, version = "0.0.0" } = manifestAbove(resolve(file));
    document = toOpenApi(subject.contract, {
      title: title ?? String(name),
      version: apiVersion ?? String(version),
    });
  }
  await writeOutput(jsonText(document), out);
  return SUCCESS;
}
