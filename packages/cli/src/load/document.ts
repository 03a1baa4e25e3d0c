// Loads an argument that is a data file: a snapshot, or a JSON Schema.
import { fromContractSnapshot, isContractSnapshot } from "@twoway/http/internal";
import { parseJson } from "@twoway/parser/internal";
import { fromSnapshot, isSnapshot, SNAPSHOT_DEPTH } from "@twoway/schema/internal";
import { readBytes, statsOf } from "../shell/inputs.js";
import { Failure, fileFailure } from "../shell/status.js";
import { StatusLine } from "../shell/status-line.js";
import { printable } from "../shell/terminal.js";
import { loadSchemaCodec, SchemaFile } from "./schema-file.js";
import type { LoadOptions, Subject } from "./subject.js";

function restore(name: string, json: unknown): Subject {
  try {
    return isSnapshot(json)
      ? { kind: "codec", name, codec: fromSnapshot(json) }
      : { kind: "contract", name, contract: fromContractSnapshot(json) };
  } catch (error) {
    throw fileFailure("read", name, error);
  }
}

export async function loadDocument(
  file: string,
  fragment: string | undefined,
  options: LoadOptions,
): Promise<Subject> {
  const name = file === "-" ? "standard input" : file;
  const bytes = await readBytes(file === "-" ? undefined : file);
  // A schema cannot come from a pipe: its file is read again, and its references are relative to
  // it.
  const isPipe = file === "-" || !statsOf(file)?.isFile();
  let json: unknown;
  try {
    json = parseJson(bytes, {
      syntax: "json5",
      numbers: "natural",
      duplicateKeys: "reject",
      maxDepth: SNAPSHOT_DEPTH,
    });
  } catch (error) {
    // It may be YAML. If not, the schema's loader says what is wrong with it.
    if (isPipe) throw fileFailure("read", name, error);
  }
  if (isSnapshot(json) || isContractSnapshot(json)) {
    if (!options.snapshots)
      throw new Failure(`${name} is a snapshot, which only diff can use; name the codec itself`);
    if (fragment !== undefined)
      throw new Failure(`${name} is a snapshot, which has no part named ${fragment}`);
    return restore(name, json);
  }
  if (isPipe) throw new Failure(`${name} is not a snapshot, and a JSON Schema must be in a file`);
  const status = new StatusLine();
  try {
    status.show(`Reading ${printable(name)}`);
    const schema = new SchemaFile(file);
    status.clear();
    if (schema.isOpenApi && fragment === undefined && options.openApi)
      return options.openApi(schema, status);
    return { kind: "codec", name, codec: loadSchemaCodec(file, fragment, options, schema) };
  } finally {
    status.clear();
  }
}
