// Code that was generated ahead of time is right only for the description that it was made from.
// This reads all of a description, not just what today's emitters look at, so that a new emitter needs
// no change here. Functions are opaque: generated code calls the source's own.
import { childrenOf, MOST_NODES, walk, type Node } from "@twoway/core/internal";

/**
 * Properties that the fingerprint leaves out: those used only in messages and docs, which a minifier
 * or a locale may change, other libraries' objects, and what a kind or a conversion's name implies.
 */
const UNREAD =
  /^(?:~standard|fastCode|with|description|expected|message|callbacks|bindRange|rule|role|gives)$/;

export interface Survey {
  /** Differs, but for a chance of one in 2^64, where two descriptions differ in content or sharing. */
  readonly fingerprint: string;
  /** Every node, in an order that equal fingerprints share. */
  readonly nodes: readonly Node[];
}

class Hash {
  private low = 0x811c9dc5;
  private high = 0x1b873593;

  add(text: string): void {
    this.mix(text.length);
    for (let at = 0; at < text.length; at++) this.mix(text.charCodeAt(at));
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }

  /** Each step is reversible, so two texts that differ in one unit never get the same hash. */
  private mix(unit: number): void {
    const low = Math.imul(this.low ^ unit, 0x9e3779b1);
    const high = Math.imul(this.high ^ (low >>> 15), 0x85ebca6b);
    this.high = high ^ (high >>> 13);
    this.low = (low ^ (low >>> 16)) + this.high;
  }
}

function isNode(object: object): object is Node {
  return "~standard" in object && typeof (object as Partial<Node>).children === "function";
}

/** The parts of a node that are computed on demand. */
function resolvedParts(node: Node): unknown[] {
  const children = [...node.children()];
  if (node.kind === "object") {
    const { fields, byWireKey, reserved } = node.layout();
    return [children, { fields, byWireKey, reserved }];
  }
  return node.kind === "union"
    ? [children, node.choice("decode"), node.choice("encode")]
    : [children];
}

/** Code is saved once and a large codec is worth it, so this looks further than other walks do. */
function isEndless(root: Node): boolean {
  let spare = 1.5 * MOST_NODES;
  walk([root], childrenOf, (node) => --spare >= 0 && node.children());
  return spare < 0;
}

/** Gives nothing for an infinite codec, which a generic function behind `lazy` can make. */
export function survey(root: Node): Survey | undefined {
  if (isEndless(root)) return undefined;
  const hash = new Hash();
  const nodes: Node[] = [];
  // One function serves a codec that stands in two places, so sharing counts as content.
  const numbers = new Map<object, number>();
  const queue: [object: object, isData: boolean][] = [];

  function note(value: unknown, isData: boolean): void {
    hash.add(typeof value);
    if (typeof value === "function" || typeof value === "symbol") return;
    if (typeof value !== "object" || !value)
      return hash.add(Object.is(value, -0) ? "-0" : String(value));
    if (!numbers.has(value)) numbers.set(value, queue.push([value, isData]));
    hash.add(String(numbers.get(value)));
  }

  note(root, false);
  // The queue grows while it is walked.
  for (const [object, isData] of queue) {
    hash.add(Object.prototype.toString.call(object));
    if (Array.isArray(object) || object instanceof Set || object instanceof Map) {
      for (const item of object as Iterable<unknown>) note(item, isData);
      continue;
    }
    // A date, an instance, or the prototype of a class: no source can hold it.
    const prototype: unknown = Object.getPrototypeOf(object);
    if (prototype !== Object.prototype && prototype !== null) continue;
    const node = !isData && isNode(object) ? object : undefined;
    for (const [key, value] of Object.entries(object)) {
      if (!isData && UNREAD.test(key)) continue;
      hash.add(key);
      // A default and a fallback are the user's own data, in which every key counts.
      const holdsData = isData || (key === "value" && node?.kind !== "record");
      note(key === "prototype" && !isData ? !!value : value, holdsData);
    }
    if (!node) continue;
    nodes.push(node);
    note(resolvedParts(node), false);
  }
  return { fingerprint: hash.toString(), nodes };
}
