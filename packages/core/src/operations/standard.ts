// Standard Schema has one direction. These give a schema for each of a codec's three.
import { clean, cleanAsync } from "./clean.js";
import { encodeNode } from "./encode.js";
import { checkCallOptions } from "../model/check-options.js";
import { nodeOf } from "../model/define.js";
import type { EncodeOptions, Options } from "../model/options.js";
import { standardOf, standardProps, toStandardResult } from "../model/standard-props.js";
import { traitsOf } from "../model/traits-of.js";
import { ASYNC, DEFERRED } from "../model/traits.js";
import { writerOf } from "../model/writer-of.js";
import type { AnyField, Encodable, Encoded, Infer, Input } from "../types/codec.js";
import type { StandardSchema } from "../types/standard.js";

/**
 * A Standard Schema from wire to typed, as the codec itself is, with options.
 *
 * @example
 * const schema = t.decoder(t.int, { coerce: true });
 * await schema["~standard"].validate("5"); // => { value: 5 }
 */
export function decoder<C extends AnyField>(
  codec: C,
  options?: Options,
): StandardSchema<Encoded<C>, Infer<C>> {
  checkCallOptions(options);
  return { "~standard": standardProps(nodeOf(codec, "decoder"), options) };
}

/**
 * A Standard Schema from typed to wire, for a framework's output, such as tRPC's `.output`.
 *
 * @example
 * await t.encoder(t.epochMillis)["~standard"].validate(new Date(5)); // => { value: 5 }
 */
export function encoder<C extends Encodable>(
  codec: C,
  options?: EncodeOptions,
): StandardSchema<Input<C>, Encoded<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "encoder");
  // A getter or `lazy` waits for the first use.
  if (!(node.traits & DEFERRED)) writerOf(node, "encoder");
  return {
    "~standard": standardOf((value) =>
      toStandardResult(encodeNode<Encoded<C>>(writerOf(node, "encoder"), value, options)),
    ),
  };
}

/**
 * A Standard Schema from typed to typed, as `clean` is: for a form's state, or a reply that superjson
 * writes. It gives a promise only for a codec with async rules.
 *
 * @example
 * await t.validator(t.date)["~standard"].validate(new Date(5)); // => { value: new Date(5) }
 */
export function validator<C extends AnyField>(
  codec: C,
  options?: Options,
): StandardSchema<Infer<C>, Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "validator");
  if (!(node.traits & DEFERRED)) writerOf(node, "validator", true);
  return {
    "~standard": standardOf((value) =>
      traitsOf(node) & ASYNC
        ? cleanAsync(codec, value, options).then(toStandardResult)
        : toStandardResult(clean(codec, value, options)),
    ),
  };
}
