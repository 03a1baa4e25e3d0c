import { answerFor } from "./replay.js";
import type { ForeignResult, ForeignSchema, FromStandardOptions } from "./types.js";
import { unknown } from "../any-json.js";
import { beyondJsonNode } from "../any.js";
import { convertNode } from "../convert.js";
import { schemaChanges, schemaRefused } from "../../issues/catalogue/callbacks.js";
import { describeValue } from "../../issues/describe-value.js";
import { reportsThrow } from "../../issues/reports-throw.js";
import { runCallback } from "../../model/callback.js";
import { checkOptions } from "../../model/check-options.js";
import { asCodec, nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { forkOf } from "../../model/forks.js";
import { FAILED, type Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { ASYNC, CALLBACK } from "../../model/traits.js";
import type { Codec } from "../../types/codec.js";
import { classNameOf, isObject, isPlainObject, objectFrom } from "../../values/objects.js";

type Outcome = ForeignResult<unknown>;

/** Stands in for an async schema's answer until that has come. */
const NOT_YET: Outcome = { issues: [] };

/** A schema may mutate its input, so it gets a deep copy. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlainObject(value)) return value;
  return objectFrom(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

/** Whether a schema gave back what it got, apart from keys that it dropped or filled in. */
function isUnchanged(given: unknown, output: unknown): boolean {
  const name = classNameOf(given);
  if (given !== output && name === classNameOf(output)) {
    if (name === "Date") return Object.is(Number(given), Number(output));
    if (name === "Set" || name === "Map") {
      return isUnchanged([...(given as Set<unknown>)], [...(output as Set<unknown>)]);
    }
  }
  if (Array.isArray(given) && Array.isArray(output)) {
    return (
      given.length === output.length && given.every((item, at) => isUnchanged(item, output[at]))
    );
  }
  if (!isObject(given) || !isPlainObject(output)) return Object.is(given, output);
  const keys = Object.keys(output);
  return keys.every((key) => given[key] === undefined || isUnchanged(given[key], output[key]));
}

/** The schema's output, or `FAILED` with its issues at their own paths. */
function outputOf(outcome: Outcome | typeof FAILED, run: Run, node: Node): unknown {
  if (outcome === FAILED) return outcome;
  if (!outcome.issues) return outcome.value;

  const here = run.path;
  for (const issue of outcome.issues) {
    const below = Array.from(issue.path ?? [], (segment) => {
      const key = typeof segment === "object" ? segment?.key : segment;
      return typeof key === "number" ? key : String(key);
    });
    // Another library's messages may quote the input.
    const report = run.hiding
      ? schemaRefused()
      : {
          code: "custom",
          message: issue.message,
          // What a callback threw is nobody's own message, so a locale replaces it.
          ownMessage: reportsThrow(issue) ? undefined : issue.message,
          cause: issue,
        };
    run.fail(node, { ...report, path: [...here, ...below] });
    if (run.full) break;
  }
  return outcome.issues.length ? FAILED : run.fail(node, schemaRefused());
}

/**
 * A Zod, Valibot or other Standard Schema as a codec, with its issues' paths kept. The schema checks
 * what is written too. Where it changes values, `encode` must change them back.
 *
 * @example
 * const User = t.object({ id: t.int64, email: t.fromStandard(z.email()) });
 * t.decode(User, { id: 1, email: "ada" }).ok; // => false
 */
export function fromStandard<In, Out>(
  schema: ForeignSchema<In, Out>,
  options: FromStandardOptions<NoInfer<In>, NoInfer<Out>> = {},
): Codec<Out, In> {
  checkOptions(options, ["encode", "async"]);
  const { encode, async } = options;
  const standard = (schema as Partial<ForeignSchema> | undefined)?.["~standard"];
  if (typeof standard?.validate !== "function") {
    throw new DefinitionError(
      `fromStandard: expected a Standard Schema, got ${describeValue(schema)}`,
    );
  }
  const validate = (value: unknown): Outcome | Promise<Outcome> => standard.validate(copyOf(value));

  function askAtOnce(value: unknown, run: Run, node: Node): Outcome | typeof FAILED {
    const outcome = runCallback(validate, value, run, node) as Outcome | Promise<Outcome>;
    if (typeof outcome !== "object" || !("then" in outcome)) return outcome;
    // The promise is never awaited, so its rejection must not crash the process.
    outcome.then(undefined, () => {});
    throw new DefinitionError(
      "fromStandard: the schema is async, so it works only under decodeAsync and parseAsync",
    );
  }

  function ask(value: unknown, run: Run, node: Node): Outcome | typeof FAILED {
    if (!run.root.async) return askAtOnce(value, run, node);
    const answer = (): Outcome | undefined => answerFor(() => validate(value), value, run, node);
    return (runCallback(answer, value, run, node) as Outcome | typeof FAILED) ?? NOT_YET;
  }

  function toTyped(value: unknown, run: Run, node: Node): unknown {
    const outcome = ask(value, run, node);
    if (outcome === FAILED || !outcome.issues?.length) return outputOf(outcome, run, node);
    // A long `bigint` may be a number that `parseJson` has read, where the schema wants a double.
    const json = nodeOf(unknown, "fromStandard").decode(value, forkOf(run));
    const second =
      json === FAILED || Object.is(json, value) ? FAILED : ask(json, forkOf(run), node);
    return second !== FAILED && !second.issues ? second.value : outputOf(outcome, run, node);
  }

  function toBase(value: unknown, run: Run, node: Node): unknown {
    const wire = encode ? runCallback(encode, value, run, node) : value;
    // An async call is always decoding: it encodes a value, such as a default, only to read it
    // again.
    if (wire === FAILED || run.trusted || run.root.async) return wire;
    const output = outputOf(askAtOnce(wire, run, node), run, node);
    if (output === FAILED) return output;
    if (encode) return wire;
    // The schema's output is written, so that keys which it does not declare are dropped.
    if (isUnchanged(value, output)) return output;
    return run.fail(node, schemaChanges());
  }

  /** For `clean`. Unlike `toBase`, this lets the schema tidy the value, and may wait for it. */
  function fromTyped(value: unknown, run: Run, node: Node): unknown {
    const wire = encode ? runCallback(encode, value, run, node) : value;
    const output = wire === FAILED ? wire : outputOf(ask(wire, run, node), run, node);
    if (output === FAILED || encode || isUnchanged(value, output)) return output;
    // A schema that trims leaves its own output alone. One that doubles would change it again.
    const again = ask(output, forkOf(run), node);
    const isTidy = again !== FAILED && !again.issues && isUnchanged(output, again.value);
    return isTidy ? output : run.fail(node, schemaChanges());
  }

  return asCodec(
    convertNode(beyondJsonNode(true), {
      gives: "any",
      name: "standard",
      expected: { key: "type.custom", text: "a value that the schema gives" },
      traits: CALLBACK | (async ? ASYNC : 0),
      callbacks: [schema, encode],
      toTyped,
      fromTyped,
      toBase,
    }),
  );
}
