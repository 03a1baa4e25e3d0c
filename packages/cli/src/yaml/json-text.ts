// Writes a YAML document as JSON text, and remembers where each key and value came from. The usual
// parser then reads that text, so YAML gets the same exact numbers, limits and issues as JSON.
import { DEFAULT_MAX_BYTES, DEFAULT_MAX_DEPTH } from "@twoway/parser/internal";
import { isAlias, isMap, isNode, isPair, isScalar, isSeq } from "yaml";
import type { Alias, Document, Node, Pair, Scalar } from "yaml";
import { resolveAliases, startOf, YamlError } from "./aliases.js";

export interface Limits {
  readonly maxBytes?: number | undefined;
  readonly maxDepth?: number | undefined;
}

export interface JsonText {
  readonly json: string;
  /** The YAML node for the key or value at an offset of `json`. */
  readonly nodeAt: (offset: number) => unknown;
}

/** A number with every digit that was written, in JSON's spelling. */
function numberText(scalar: Scalar): string {
  const written = (scalar.source ?? "").replaceAll("_", "");
  if (/^0[xob][\da-f]+$/i.test(written)) return String(BigInt(written));
  const [, sign, whole, fraction, exponent = ""] =
    /^(?:\+|(-))?(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(written) ?? [];
  const digits = `${sign ?? ""}${whole?.replace(/^0+/, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
  if (whole !== undefined && Number(digits) === scalar.value) return digits;
  // YAML 1.1 also has octal `010` and base 60.
  if (Number.isFinite(scalar.value)) return String(scalar.value);
  throw new YamlError(`${written} is no JSON number; quote it if it is text`, startOf(scalar) ?? 0);
}

function scalarText(scalar: Scalar): string {
  const { value, source } = scalar;
  if (typeof value === "number") return numberText(scalar);
  if (value === null || typeof value === "boolean") return String(value);
  // A timestamp of YAML 1.1 is the text that was written.
  return JSON.stringify(typeof value === "string" ? value : (source ?? ""));
}

const isMergeKey = (key: unknown): boolean =>
  isScalar(key) && key.type === "PLAIN" && key.source === "<<";

class JsonWriter {
  readonly pieces: string[] = [];
  /** The offset in the JSON text of each key and value, and its node. */
  readonly offsets: number[] = [];
  readonly nodes: unknown[] = [];
  private length = 0;
  /** The collections that are being written or merged. */
  private readonly open = new Set<unknown>();

  constructor(
    private readonly targets: ReadonlyMap<Alias, Node>,
    private readonly limits: Limits,
  ) {}

  /** `place` is what an issue with the value points at. */
  write(given: unknown, place: unknown = given): void {
    const node = this.resolve(given);
    this.mark(place);
    if (isScalar(node)) return this.add(scalarText(node));
    if (!isNode(node) && !isPair(node)) return this.add("null");
    this.enter(node, given);
    if (isSeq(node)) {
      this.add("[");
      node.items.forEach((item, index) => {
        if (index) this.add(",");
        this.write(item);
      });
      this.add("]");
    } else {
      this.add("{");
      this.membersOf(isMap(node) ? node.items : [node as Pair]).forEach(([name, pair], index) => {
        if (index) this.add(",");
        this.mark(pair.key);
        this.add(`${JSON.stringify(name)}:`);
        const isBlank =
          !pair.value || (isScalar(pair.value) && pair.value.value === null && !pair.value.source);
        this.write(pair.value, isBlank ? pair.key : pair.value);
      });
      this.add("}");
    }
    this.open.delete(node);
  }

  private resolve(node: unknown): unknown {
    return isAlias(node) ? this.targets.get(node) : node;
  }

  private enter(node: unknown, given: unknown): void {
    const { maxDepth = DEFAULT_MAX_DEPTH } = this.limits;
    const offset = startOf(given) ?? 0;
    if (this.open.has(node))
      throw new YamlError("this alias is inside its own anchor, so the value has no end", offset);
    if (this.open.add(node).size > maxDepth)
      throw new YamlError(
        `the nesting is deeper than --max-depth, which is ${maxDepth}`,
        offset,
        "limit",
      );
  }

  /** A key is the text that was written, so `200` and `on` are strings in any version of YAML. */
  private nameOf({ key }: Pair): string {
    const node = this.resolve(key);
    if (isScalar(node)) return typeof node.value === "string" ? node.value : (node.source ?? "");
    if (!isNode(node)) return "";
    throw new YamlError(
      "expected a key that is text, got a collection; quote it if it is text",
      startOf(key) ?? 0,
    );
  }

  /** A mapping's own keys win over those that `<<` merges in, and of those the first wins. */
  private membersOf(pairs: readonly Pair[]): [name: string, pair: Pair][] {
    const taken = new Set(
      pairs.filter(({ key }) => !isMergeKey(key)).map((pair) => this.nameOf(pair)),
    );
    return pairs.flatMap((pair): [string, Pair][] => {
      if (!isMergeKey(pair.key)) return [[this.nameOf(pair), pair]];
      const value = this.resolve(pair.value);
      return (isSeq(value) ? value.items : [pair.value]).flatMap((given) => {
        const source = this.resolve(given);
        if (!isMap(source))
          throw new YamlError(
            "expected a mapping to merge with <<",
            startOf(given) ?? startOf(pair.key) ?? 0,
          );
        this.enter(source, given);
        const members = this.membersOf(source.items).filter(([name]) => !taken.has(name));
        this.open.delete(source);
        for (const [name] of members) taken.add(name);
        return members;
      });
    });
  }

  private mark(node: unknown): void {
    this.offsets.push(this.length);
    this.nodes.push(node);
  }

  private add(piece: string): void {
    const { maxBytes = DEFAULT_MAX_BYTES } = this.limits;
    this.pieces.push(piece);
    this.length += piece.length;
    if (this.length <= maxBytes) return;
    const message = `as JSON, with its aliases written out, the document is larger than --max-bytes, which is ${maxBytes}`;
    throw new YamlError(message, startOf(this.nodes.at(-1)) ?? 0, "limit");
  }
}

/** Throws a `YamlError` for what JSON cannot hold. */
export function toJsonText(document: Document, limits: Limits): JsonText {
  const writer = new JsonWriter(resolveAliases(document), limits);
  writer.write(document.contents);
  const { pieces, offsets, nodes } = writer;
  return {
    json: pieces.join(""),
    nodeAt(offset) {
      let [low, high] = [0, offsets.length - 1];
      while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (offsets[middle]! <= offset) low = middle;
        else high = middle - 1;
      }
      return nodes[low];
    },
  };
}
