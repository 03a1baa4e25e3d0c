import { versionedNode } from "./chain.js";
import type { AnyVersioned, Next, VersionedCodec, VersionOptions, WireOf } from "./types.js";
import type { WithTag } from "../union/tagged.js";
import { describeValue } from "../../issues/describe-value.js";
import { idOf } from "../../model/callback-id.js";
import { checkOptions } from "../../model/check-options.js";
import { asCodec, childOf, nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { checkEarly } from "../../model/early-check.js";
import type { Node, Versions } from "../../model/node.js";
import { unwrap } from "../../model/unwrap.js";
import { writerOf } from "../../model/writer-of.js";
import type { AnyCodec, Codec, Encodable } from "../../types/codec.js";

/** A version may hold the chain itself, behind a getter or `lazy`. An upgrade checks the rest. */
function versionOf(codec: unknown, where: string): Node {
  const node = childOf(codec, where);
  checkEarly(() => writerOf(node, where));
  return node;
}

/** Rules around the chain would be lost, so only `describe` and `compile` are looked through. */
function chainOf(codec: unknown, where: string): Versions & { readonly key: string } {
  const node = unwrap(nodeOf(codec, where), ({ kind }) => kind === "annotated");
  if (node.kind === "tagged" && node.versions) return { ...node.versions, key: node.key };
  throw new DefinitionError(
    `${where}: expected a codec from versioned or nextVersion. Put rules on the codec of a version`,
  );
}

/**
 * Starts a chain of versions for stored data. The version stands under `key`, on the wire only, and
 * is written first. A document without the key is version 1. To stop reading old versions, start
 * the chain at a later `version`.
 *
 * @example
 * const V1 = t.versioned(t.object({ dark: t.boolean }), { key: "v" });
 * t.stringify(V1, { dark: true }); // => '{"v":1,"dark":true}'
 */
export function versioned<
  C extends AnyCodec & Encodable,
  const K extends string,
  const N extends number = 1,
>(
  codec: C,
  options: { readonly key: K; readonly version?: N },
): VersionedCodec<K, C, N, WithTag<K, N, C["~encoded"]>> {
  checkOptions(options, ["key", "version"]);
  const { key, version: number = 1 } = options ?? {};
  if (typeof key !== "string")
    throw new DefinitionError('versioned: expected the key for the version, as in { key: "v" }');
  if (!Number.isSafeInteger(number) || number < 1) {
    throw new DefinitionError(
      `versioned: expected a whole number from 1 as the version, got ${describeValue(number)}`,
    );
  }
  return asCodec(versionedNode(key, [{ number, codec: versionOf(codec, "versioned") }], number));
}

/**
 * Adds a version, with a way back: through `down`, `asVersion` can write the version before.
 *
 * @example
 * const V1 = t.versioned(t.object({ dark: t.boolean }), { key: "v" });
 * const V2 = t.nextVersion(V1, t.object({ theme: t.string }), {
 *   up: ({ dark }) => ({ theme: dark ? "dark" : "light" }),
 *   down: ({ theme }) => ({ dark: theme === "dark" }),
 * });
 * t.parseOrThrow(V2, '{"v":1,"dark":true}'); // => { theme: "dark" }
 * t.stringify(t.asVersion(V2, 1), { theme: "dark" }); // => '{"v":1,"dark":true}'
 */
export function nextVersion<P extends AnyVersioned, C extends AnyCodec & Encodable>(
  previous: P,
  codec: C,
  options: VersionOptions<P, C> & { readonly down: NonNullable<VersionOptions<P, C>["down"]> },
): VersionedCodec<P["~versionKey"], C, Next<P["~version"]>, WireOf<P, C> | P["~writable"]>;
/**
 * Adds a version. The result reads every version of the chain, and gives and writes the newest.
 * What `up` returns is checked against `codec`, which fills in its defaults.
 *
 * @example
 * const V1 = t.versioned(t.object({ dark: t.boolean }), { key: "v" });
 * const V2 = t.nextVersion(V1, t.object({ theme: t.string }), {
 *   up: ({ dark }) => ({ theme: dark ? "dark" : "light" }),
 * });
 * t.parseOrThrow(V2, '{"v":1,"dark":true}'); // => { theme: "dark" }
 */
export function nextVersion<P extends AnyVersioned, C extends AnyCodec & Encodable>(
  previous: P,
  codec: C,
  options: VersionOptions<P, C>,
): VersionedCodec<P["~versionKey"], C, Next<P["~version"]>, WireOf<P, C>>;
export function nextVersion(
  previous: AnyVersioned,
  codec: AnyCodec,
  options: VersionOptions<AnyVersioned, AnyCodec>,
): AnyCodec {
  checkOptions(options, ["up", "down", "id"]);
  const { key, chain } = chainOf(previous, "nextVersion");
  const { up, down } = options ?? {};
  if (typeof up !== "function" || (down !== undefined && typeof down !== "function"))
    throw new DefinitionError("nextVersion: expected up, and perhaps down, as functions");
  const number = chain.at(-1)!.number + 1;
  const next = { number, codec: versionOf(codec, "nextVersion"), up, down };
  return asCodec(
    versionedNode(key, [...chain, { ...next, ...idOf("nextVersion", options) }], number),
  );
}

/**
 * A codec that reads as `codec` does, and writes an older version, through each `down` on the way.
 * It serves readers that are not yet updated.
 *
 * @example
 * const V1 = t.versioned(t.object({ name: t.string }), { key: "v" });
 * const V2 = t.nextVersion(V1, t.object({ title: t.string }), {
 *   up: ({ name }) => ({ title: name }),
 *   down: ({ title }) => ({ name: title }),
 * });
 * t.stringify(t.asVersion(V2, 1), { title: "Notes" }); // => '{"v":1,"name":"Notes"}'
 */
export function asVersion<P extends AnyVersioned, const N extends P["~writable"][P["~versionKey"]]>(
  codec: P,
  version: N,
): Codec<P["~typed"], Extract<P["~writable"], Record<P["~versionKey"], N>>, P["~input"]> {
  const { key, chain } = chainOf(codec, "asVersion");
  const at = chain.findIndex(({ number }) => number === version);
  if (at < 0) {
    throw new DefinitionError(
      `asVersion: expected a version from ${chain[0]!.number} to ${chain.at(-1)!.number}, got ${describeValue(version)}`,
    );
  }
  const stuck = chain.slice(at + 1).find(({ down }) => !down);
  if (stuck) throw new DefinitionError(`asVersion: version ${stuck.number} has no down`);
  return asCodec(versionedNode(key, chain, chain[at]!.number));
}
