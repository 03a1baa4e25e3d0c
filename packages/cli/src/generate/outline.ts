// Decides which codecs become definitions of the module, and names them.
import { layersOf, type AnnotatedNode, type Description, type Node } from "@twoway/core/internal";
import { Names, pascalCase } from "../print/names.js";
import { singular } from "../print/singular.js";

export interface Entry {
  readonly name: string;
  /** What it stands for. It is printed in full here, and by name everywhere else. */
  readonly body: Node;
  readonly descriptions: readonly Description[];
}

export interface Root {
  readonly node: Node;
  /** The name that it must have, or else wishes for one. */
  readonly name?: string | undefined;
  readonly wishes?: readonly string[];
}

const isNamed = (node: Node): node is AnnotatedNode =>
  node.kind === "annotated" && node.description?.name !== undefined;

/** The codec under `lazy` and annotations that give no name, and what those say. */
export function stripped(start: Node): { node: Node; descriptions: Description[] } {
  const layers = layersOf(
    start,
    (node) => node.kind === "lazy" || (node.kind === "annotated" && !isNamed(node)),
  );
  const node = layers.pop()!;
  const descriptions = layers.flatMap((layer) =>
    layer.kind === "annotated" ? (layer.description ?? {}) : [],
  );
  return { node, descriptions };
}

export const hasStep = (node: Node): boolean =>
  node.kind === "rules" && node.steps.some((step) => step.name === "schema");

/** Whether it is worth a name where it is used twice. Every cycle passes through such a codec. */
function isLarge(node: Node): boolean {
  if (node.kind === "object" || node.kind === "tuple" || node.kind === "lazy") return true;
  return !isNamed(node) && node.children().some(isLarge);
}

/** Each child, with a word for what it is to its parent. */
function childrenOf(node: Node, word: string): [Node, string][] {
  if (node.kind === "object") return node.layout().fields.map(({ name, codec }) => [codec, name]);
  const isPlural = node.kind === "array" || node.kind === "record";
  return node.children().map((child) => [child, isPlural ? singular(word) : word]);
}

export class Outline {
  readonly entries: Entry[] = [];
  private readonly byNode = new Map<Node, Entry>();
  /** A name is put on its codec afresh at each use. The first of those stands for all. */
  private readonly firsts = new Map<Node, Map<string, Node>>();

  constructor(roots: readonly Root[]) {
    const names = new Names();
    names.reserve("fromJsonSchema");
    for (const { name } of roots) if (name !== undefined) names.reserve(name);
    const add = (
      body: Node,
      name: string,
      descriptions: readonly Description[] = [],
      key?: Node,
    ): void => {
      const entry = { name, body, descriptions };
      this.entries.push(entry);
      if (key) this.byNode.set(key, entry);
    };
    const define = (node: Node, name: string, descriptions: readonly Description[] = []): void =>
      isNamed(node)
        ? add(node.inner, name, [...descriptions, node.description!], node)
        : add(node, name, descriptions, node);

    // The whole document's schema is often a plain reference to one of its definitions.
    const named = new Set(
      roots.filter((root) => !root.wishes).map((root) => this.identity(root.node)),
    );
    for (const { node: given, name: fixed, wishes } of roots) {
      const node = this.identity(given);
      const own = isNamed(node) ? node.description!.name! : "";
      const name = (): string => fixed ?? names.take(...(wishes ?? [own]));
      const { descriptions } = stripped(given);
      const isTwin =
        named.has(node) && (fixed ?? pascalCase(wishes?.[0] ?? "")) === pascalCase(own);
      if (!wishes) {
        if (!this.byNode.has(node)) define(node, name());
      } else if (isTwin || (!named.has(node) && (isNamed(node) || isLarge(node) || hasStep(node))))
        define(node, name(), descriptions);
      else add(node, name(), descriptions);
    }

    const uses = this.countUses();
    for (const [node, { count, owner, word, bare }] of uses) {
      if (this.byNode.has(node)) continue;
      if (isNamed(node)) define(node, names.take(node.description!.name!));
      // A codec with a step gets a type of its own.
      else if (isLarge(node) && (count > 1 || (hasStep(node) && !bare)))
        define(node, names.take(word, `${owner} ${word}`));
    }
  }

  /** The definition that a codec is printed as a reference to, if any. */
  entryFor(node: Node): Entry | undefined {
    return this.byNode.get(this.identity(node));
  }

  private identity(given: Node): Node {
    const { node } = stripped(given);
    if (!isNamed(node)) return node;
    const inner = stripped(node.inner).node;
    const byName = this.firsts.get(inner) ?? new Map<string, Node>();
    this.firsts.set(inner, byName);
    const name = node.description!.name!;
    if (!byName.has(name)) byName.set(name, node);
    return byName.get(name)!;
  }

  /** `bare` marks the whole body of a definition. */
  private countUses(): Map<Node, { count: number; owner: string; word: string; bare: boolean }> {
    const uses: ReturnType<Outline["countUses"]> = new Map();
    const use = (given: Node, owner: string, word: string, bare: boolean): void => {
      const node = this.identity(given);
      const known = uses.get(node);
      if (known) known.count++;
      else uses.set(node, { count: 1, owner, word, bare });
    };
    const keys = new Map([...this.byNode].map(([node, entry]) => [entry, node]));
    for (const entry of this.entries)
      use(keys.get(entry) ?? entry.body, entry.name, entry.name, true);
    for (const [node, { owner, word }] of uses) {
      const name = isNamed(node) ? node.description!.name! : undefined;
      for (const [child, what] of childrenOf(node, name ?? word))
        use(child, name ?? owner, what, name !== undefined);
    }
    return uses;
  }
}
