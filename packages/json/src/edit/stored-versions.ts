// An edit compares what a text means with the new value, both as the codec writes them. A versioned
// codec writes its newest version, so an older one in the text would look as if it needed no change.
import { getOwn, isPlainObject, search, setOwn, type Node } from "@twoway/core/internal";
import { RawNumber, stringifyJson } from "@twoway/parser/internal";
import { codecAt, containerOf, writtenKey } from "./container.js";
import { hasMembers, type WireValues } from "./wire-values.js";

/** A version may be spelled `2` or `2.0`. */
const numberIn = (tag: unknown): number | undefined =>
  tag instanceof RawNumber ? Number(tag.text) : undefined;

function withStored(
  codec: Node | undefined,
  text: unknown,
  meaning: unknown,
  wires: WireValues,
): unknown {
  if (!codec || !hasMembers(text) || !hasMembers(meaning)) return meaning;
  let container = containerOf(codec, meaning, wires);
  let result = meaning;

  const { versioned } = container;
  const tag = versioned && getOwn(text, versioned.key);
  if (versioned && numberIn(tag) !== numberIn(getOwn(meaning, versioned.key))) {
    const number = numberIn(tag) ?? 1;
    const stored = versioned.versions!.chain.find((version) => version.number === number);
    const fields = Object.entries(text).filter(([key]) => key !== versioned.key);
    const read = stored && wires.reread(stored.codec, stringifyJson(Object.fromEntries(fields)));
    if (!isPlainObject(read)) return meaning;
    result = tag === undefined ? read : { [versioned.key]: tag, ...read };
    container = containerOf(codec, result, wires);
  }

  const isList = Array.isArray(result);
  if (isList && text.length !== result.length) return result;
  const unchanged = result;
  for (const [given, part] of Object.entries(text)) {
    const key = isList ? given : writtenKey(container, given, wires);
    const old = getOwn(result, key);
    const found: unknown = withStored(codecAt(container, isList ? +key : key), part, old, wires);
    if (found === old) continue;
    if (result === unchanged)
      result = (isList ? [...(result as unknown as unknown[])] : { ...result }) as typeof result;
    setOwn(result, key, found);
  }
  return result;
}

/** What a text means, with each versioned part in the version that the text has. */
export function asStored(codec: Node, text: string, meaning: unknown, wires: WireValues): unknown {
  if (!search(codec, (node) => "versions" in node)) return meaning;
  return withStored(codec, wires.ofText(text), meaning, wires);
}
