import { basename } from "node:path";
import type { ContractOptions } from "../contract/generate-contract.js";
import { protectInputs, writeOutput } from "../shell/output.js";
import { Failure, SUCCESS, type Status } from "../shell/status.js";
import { whileShowing } from "../shell/status-line.js";
import { printable } from "../shell/terminal.js";
import { splitArgument } from "../load/subject.js";
import { checkName } from "../print/names.js";
import { moduleFor } from "./define.js";
import { SchemaFile } from "../load/schema-file.js";
import { stripAnnotations, type Root } from "./outline.js";

export interface GenerateOptions extends ContractOptions {
  /** Writes a contract for the operations of an OpenAPI document. */
  readonly contract?: boolean;
  /** The name of the codec for the schema itself. */
  readonly name?: string;
  readonly out?: string;
}

/**
 * The source code of a module of codecs for `file` or `file#part`, and the files that were read.
 */
export function generateModule(
  argument: string,
  options: GenerateOptions,
): { source: string; files: string[] } {
  const { name, formats = false } = options;
  if (name !== undefined) checkName(name, "fromJsonSchema");
  const { file, fragment } = splitArgument(argument);
  const schema = whileShowing(`Reading ${printable(file)}`, () => new SchemaFile(file));
  if (fragment === undefined) schema.refuseData("is not a JSON Schema; for data, use twoway infer");
  const hasMain = fragment !== undefined || !schema.isOpenApi;
  const others = fragment === undefined ? schema.definitions.map(({ reference }) => reference) : [];
  if (!hasMain && !others.length)
    throw new Failure(`${file} has no schemas under components or definitions`);
  if (!hasMain && name !== undefined)
    throw new Failure(`--name is for one schema, as in ${file}#Name`);

  const imported = schema.import([...(hasMain ? [schema.referenceTo(fragment)] : []), ...others], {
    ...options,
    int64: true,
  });
  const roots = imported.nodes.map((node, index): Root => {
    if (index > 0 || !hasMain) return { node };
    const title = stripAnnotations(node).descriptions[0]?.meta?.["title"];
    const stem = basename(file).replace(/(\.schema)?\.\w+$/, "");
    const candidateNames = [fragment?.split("/").at(-1), title, stem].filter(
      (candidate) => typeof candidate === "string",
    );
    return { node, name, candidateNames };
  });
  imported.requestNodes.forEach((node, index) => {
    if (node === imported.nodes[index]) return;
    const { name: own, candidateNames } = roots[index]!;
    roots.push({
      node,
      name: own && `${own}Input`,
      ...(candidateNames && { candidateNames: candidateNames.map((one) => `${one} Input`) }),
    });
  });
  // If a file only holds definitions, its root schema accepts anything and gets no codec.
  const isEmpty =
    hasMain &&
    others.length > 0 &&
    name === undefined &&
    stripAnnotations(roots[0]!.node).node.kind === "json";
  return {
    source: moduleFor(roots.slice(isEmpty ? 1 : 0), imported, formats),
    files: schema.documents.files,
  };
}

export async function generate(argument: string, options: GenerateOptions): Promise<Status> {
  if (!options.contract && (options.tag ?? options.operation))
    throw new Failure("--tag and --operation need --contract");
  if (!options.contract && options.dateStrings)
    throw new Failure("--date-strings needs --contract; without it, dates are text already");
  const write = options.contract
    ? (await import("../contract/generate-contract.js")).generateContract
    : generateModule;
  const { source, files } = write(argument, options);
  protectInputs(options.out, files);
  await writeOutput(source, options.out);
  return SUCCESS;
}
