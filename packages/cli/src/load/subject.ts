// Loads the codec or contract that an argument such as `order.ts#Order` names.
import type { AnyField } from "@twoway/core/internal";
import { isContract, type Contract } from "@twoway/http/internal";
import { statsOf } from "../shell/inputs.js";
import type { StatusLine } from "../shell/status-line.js";
import { Failure } from "../shell/status.js";
import { isModuleFile, loadModule, type Exports } from "./module.js";
import type { SchemaFile, SchemaFileOptions } from "./schema-file.js";

export type Subject =
  | { readonly kind: "codec"; readonly name: string; readonly codec: AnyField }
  | { readonly kind: "contract"; readonly name: string; readonly contract: Contract };

export interface LoadOptions extends SchemaFileOptions {
  /** Whether a snapshot is accepted. It has no callbacks, so it cannot validate real data. */
  readonly snapshots?: boolean;
  /** Loads a whole OpenAPI document. Without this, an argument must name one of its schemas. */
  readonly openApi?: (file: SchemaFile, status: StatusLine) => Subject;
}

export function isCodec(value: unknown): value is AnyField {
  const { children, decode, "~standard": standard } = Object(value) as Record<string, unknown>;
  return typeof children === "function" && typeof decode === "function" && standard !== undefined;
}

function subjectOf(name: string, value: unknown): Subject | undefined {
  if (isCodec(value)) return { kind: "codec", name, codec: value };
  return isContract(value) ? { kind: "contract", name, contract: value } : undefined;
}

/** Splits `file#fragment`. Either part may hold a `#`, so it looks for a file that exists. */
export function splitArgument(argument: string): { file: string; fragment: string | undefined } {
  const marks = [...argument.matchAll(/#/g)].map(({ index }) => index);
  const end =
    [argument.length, ...marks].find((at) => statsOf(argument.slice(0, at))?.isFile()) ??
    marks.at(-1);
  return {
    file: argument.slice(0, end),
    fragment: argument.slice((end ?? Infinity) + 1) || undefined,
  };
}

export function chooseExport(file: string, exports: Exports, name: string | undefined): Subject {
  const subjects = [...exports].flatMap(([key, value]) => subjectOf(key, value) ?? []);
  const chosen = subjects.find((subject) => subject.name === (name ?? "default"));
  if (chosen) return chosen;
  if (name === undefined && subjects.length === 1) return subjects[0]!;

  const names = subjects.map((subject) => subject.name);
  const others = exports.size > 0 ? `, only ${[...exports.keys()].join(", ")}` : "";
  const there =
    names.length > 0
      ? `it exports ${names.join(", ")}`
      : `it exports no codec or contract${others}`;
  if (name === undefined) {
    throw new Failure(
      names.length > 0
        ? `name an export, as in ${file}#${names[0]}; ${there}`
        : `cannot use ${file}: ${there}`,
    );
  }
  const wrong = exports.has(name)
    ? `${file}#${name} is not a codec or a contract`
    : `${file} has no export named ${name}`;
  throw new Failure(`${wrong}; ${there}`);
}

/** Loads what a module exports, what a snapshot describes, or the codec of a JSON Schema file. */
export async function loadSubject(argument: string, options: LoadOptions): Promise<Subject> {
  const { file, fragment } = splitArgument(argument);
  if (isModuleFile(file)) return chooseExport(file, await loadModule(file), fragment);
  const { loadDocument } = await import("./document.js");
  return loadDocument(file, fragment, options);
}

export async function loadCodec(argument: string, options: LoadOptions): Promise<AnyField> {
  const subject = await loadSubject(argument, options);
  if (subject.kind === "codec") return subject.codec;
  throw new Failure(`${argument} is a contract, and this command needs a codec`);
}
