import { decodeObject } from "./decode-object.js";
import { encodeObject } from "./encode-object.js";
import { NAMINGS } from "./naming.js";
import { resolved, ResolvedLayout, resolveField } from "./resolve-layout.js";
import type { Checked, FieldCodecs, ObjectCodec, ObjectOptions } from "./types.js";
import { resolveDeferred } from "../lazy.js";
import { describeValue } from "../../issues/describe-value.js";
import { checkOptions } from "../../model/check-options.js";
import { checkChoice } from "../../model/check-choice.js";
import { asCodec, childOf, define, nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { checkEarly } from "../../model/early-check.js";
import type { Layout, ObjectSettings } from "../../model/layout.js";
import type { Node, ObjectNode } from "../../model/node.js";
import { DEFERRED } from "../../model/traits.js";
import { isObject } from "../../values/objects.js";
import type { OptionsOf } from "../../types/options.js";

function children(this: ObjectNode): Node[] {
  const { declared, settings, layout } = this;
  layout();
  return [...declared.values(), ...(settings.rest ? [settings.rest] : [])].map(resolved);
}

export function objectNode(declared: ObjectNode["declared"], settings: ObjectSettings): ObjectNode {
  const known = settings.rest ? [settings.rest] : [];
  let deferred = settings.waits;
  let renames = !!settings.naming;
  for (const entry of declared.values()) {
    if (typeof entry === "function") deferred = true;
    else {
      known.push(entry);
      if (entry.kind !== "field") continue;
      const { inline, wireName } = entry.marks;
      if (inline && entry.traits & DEFERRED) deferred = true;
      if (inline || wireName !== undefined) renames = true;
    }
  }
  let kept: Layout | undefined;
  const layout = (): Layout => (kept ??= new ResolvedLayout(declared, settings));
  // Only renamed fields can clash. Otherwise the layout is resolved lazily, to speed up start-up.
  if (renames && !deferred) layout();
  else if (renames) {
    // The fields that are known by now clash whatever the others turn out to be.
    const ready = new Map<string, Node>();
    for (const [name, entry] of declared)
      checkEarly(
        () => resolveField(name, resolved(entry), settings) && ready.set(name, entry as Node),
      );
    checkEarly(() => new ResolvedLayout(ready, settings));
  }
  const node: ObjectNode = define(
    {
      kind: "object",
      declared,
      settings,
      layout,
      traits: deferred ? DEFERRED : 0,
      children,
      decode: (wire, run) => decodeObject(node, wire, run),
      encode: (value, run) => encodeObject(node, value, run),
    },
    known,
  );
  return node;
}

/** The fields as the user wrote them, with each getter left for the first use. */
export function declareFields(fields: FieldCodecs): Map<string, Node | (() => Node)> {
  if (!isObject(fields)) throw new DefinitionError(`expected fields, got ${describeValue(fields)}`);
  const declared = new Map<string, Node | (() => Node)>();
  for (const name of Object.keys(fields)) {
    const where = `the field "${name}"`;
    let kept: Node | undefined;
    const isGetter = Object.getOwnPropertyDescriptor(fields, name)?.get;
    declared.set(
      name,
      isGetter
        ? () =>
            (kept ??= nodeOf(
              resolveDeferred(() => fields[name], where),
              where,
            ))
        : nodeOf(fields[name], where),
    );
  }
  return declared;
}

/** An object's options, checked. */
export function settingsOf(options: ObjectOptions = {}): ObjectSettings {
  checkOptions(options, ["unknownKeys", "naming", "rest"]);
  const { unknownKeys, naming } = options;
  const rest = "rest" in options ? childOf(options.rest, "rest") : undefined;
  const modes = rest ? (["keep"] as const) : (["drop", "warn", "reject", "keep"] as const);
  return {
    unknownKeys:
      checkChoice(rest ? "with rest, unknownKeys" : "unknownKeys", unknownKeys, modes) ?? modes[0],
    rest,
    naming: checkChoice("naming", naming, NAMINGS),
  };
}

/**
 * An object with a codec for each field. A getter among the fields is read at first use, so it may
 * refer to the codec being declared.
 *
 * @example
 * const User = t.object({ name: t.string, bio: t.optional(t.string) });
 * t.decodeOrThrow(User, { name: "Ada", extra: 1 }); // => { name: "Ada" }
 *
 * const Page = t.object({ pageSize: t.int }, { naming: "snake_case", unknownKeys: "reject" });
 * t.stringify(Page, { pageSize: 20 }); // => '{"page_size":20}'
 */
export function object<F extends FieldCodecs, const O extends ObjectOptions = ObjectOptions>(
  fields: F & Checked<F>,
  options?: OptionsOf<O, ObjectOptions>,
): ObjectCodec<F, O> {
  return asCodec(objectNode(declareFields(fields), settingsOf(options)));
}
