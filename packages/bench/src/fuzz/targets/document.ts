// Edits to a document, against the same edits to a plain value.
import { parseDocument, type JsonPath } from "twoway/parser";
import { KEYS, randomJson } from "../../../../core/src/testing/random-values.js";
import type { Random } from "../../../../core/src/testing/random.js";
import { REFUSED, type Case } from "../case.js";
import { spoilText } from "../inputs/damage.js";
import { randomWire, Speller } from "../inputs/spelling.js";
import { readByPeer } from "../peers.js";
import { readByUs, SYNTAXES } from "../reading.js";

type Container = Record<string, unknown> | unknown[];

const COMMENTS = [undefined, undefined, "note", "*/ a\nb", "a\u2028b \\"];

const isContainer = (value: unknown): value is Container => typeof value === "object" && !!value;

function someContainer(
  container: Container,
  random: Random,
  path: JsonPath = [],
): [Container, JsonPath] {
  const entries = Array.isArray(container) ? [...container.entries()] : Object.entries(container);
  const [key, inner] = random.pick<[string | number, unknown] | undefined>(entries) ?? [];
  return isContainer(inner) ? someContainer(inner, random, [...path, key!]) : [container, path];
}

export function document(one: Case): boolean {
  const { random } = one;
  const syntax = random.pick(SYNTAXES);
  const root = random.chance(0.5)
    ? [randomWire(random)]
    : { a: randomWire(random), b: randomWire(random, 1) };
  const good = new Speller(random, syntax, true).text(root);
  const text = random.chance(0.2) ? spoilText(good, random) : good;
  const edits: unknown[] = [];
  one.note({ syntax, text, edits });
  const model = readByUs(text, { syntax });
  if (model === REFUSED) return false;

  let edited = parseDocument(text, { syntax });
  one.same("the text comes back", String(edited), text);
  for (let left = 1 + random.below(5); left > 0 && isContainer(model); left--) {
    const [container, above] = someContainer(model, random);
    const list = Array.isArray(container) ? container : undefined;
    const key = list
      ? random.below(list.length + 1)
      : random.pick(random.chance(0.7) ? [...Object.keys(container), ""] : KEYS);
    const path = [...above, key];
    const value = randomJson(random, false, random.below(3));
    const options = { comment: random.pick(COMMENTS) };
    const edit = Object.hasOwn(container, key)
      ? random.pick(["set", "remove", list ? "insert" : "remove"] as const)
      : "set";
    edits.push([edit, path, structuredClone(value), options]);

    if (edit === "insert" || !Object.hasOwn(container, key)) {
      const before = String(edited);
      edited[edit](path, value, options);
      edited.remove(path);
      // Otherwise an earlier edit may have left a line break that only this one makes needless.
      if (edits.length === 1) one.same("removing undoes adding", String(edited), before);
    }
    edited[edit](path, value, options);
    if (list)
      list.splice(key as number, edit === "insert" ? 0 : 1, ...(edit === "remove" ? [] : [value]));
    else if (edit === "remove") Reflect.deleteProperty(container, key);
    else Object.defineProperty(container, key, { value, enumerable: true, configurable: true });

    const now = String(edited);
    one.note({ now });
    const read = syntax === "lenient" ? readByUs(now, { syntax }) : readByPeer(now, syntax);
    one.same("the text holds the edited value", read, model);
    if (random.chance(0.2)) edited = parseDocument(now, { syntax });
  }
  one.same("the document holds the edited value", edited.get([]), model);
  return true;
}
