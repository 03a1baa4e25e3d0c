// Decides which codecs become definitions of the module, and names them.
import { layersOf, type AnnotatedNode, type Description, type Node } from "@twoway/core/internal";
import { Names, pascalCase } from "../print/names.js";
import { singular } from "../print/singular.js";

export interface OutlineEntry {
  readonly name: string;
  /** The codec. It is printed in full in this definition, and by name everywhere else. */
  readonly body: Node;
  readonly descriptions: readonly Description[];
}

export interface Root {
  readonly node: Node;
  /** The name that it must have. Without one, it is named from `candidateNames`. */
  readonly name?: string | undefined;
  readonly candidateNames?: readonly string[];
}

export const isNamed = (node: Node): node is AnnotatedNode =>
  node.kind === "annotated" && node.description?.name !== undefined;

/**
 * Unwraps `lazy` and unnamed annotations. Returns the codec inside, and the descriptions passed.
 */
export function stripAnnotations(start: Node): { node: Node; descriptions: Description[] } {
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

/**
 * Whether a codec has a schema step: a rule that checks keywords which no other codec expresses.
 */
export const hasSchemaStep = (node: Node): boolean =>
  node.kind === "rules" && node.steps.some((step) => step.name === "schema");

/** Whether a codec deserves a name if it is used twice. Every cycle passes through such a codec. */
export function isLarge(node: Node): boolean {
  if (node.kind === "object" || node.kind === "tuple" || node.kind === "lazy") return true;
  return !isNamed(node) && node.children().some(isLarge);
}

/**
 * Each child, with a word to name it by: its key, or the parent's word, made singular for items.
 */
function childrenOf(node: Node, word: string): [Node, string][] {
  if (node.kind === "object") return node.layout().fields.map(({ name, codec }) => [codec, name]);
  const isPlural = node.kind === "array" || node.kind === "record";
  return node.children().map((child) => [child, isPlural ? singular(word) : word]);
}

/** A codec that is written out somewhere else in the module. What it uses may need definitions. */
export interface InlineUse {
  readonly node: Node;
  /** What to name it by, should it be used twice. */
  readonly owner: string;
  readonly word: string;
}

interface Surroundings {
  readonly inline?: readonly InlineUse[];
  /** The names that the rest of the module has. */
  readonly reserved?: readonly string[];
  readonly maxNameLength?: number;
}

export class Outline {
  readonly entries: OutlineEntry[] = [];
  private readonly byNode = new Map<Node, OutlineEntry>();
  /** Each use of a named schema has its own annotation node. The first one represents them all. */
  private readonly canonical = new Map<Node, Map<string, Node>>();

  constructor(
    roots: readonly Root[],
    { inline = [], reserved = [], maxNameLength }: Surroundings = {},
  ) {
    const names = new Names(maxNameLength);
    for (const name of ["fromJsonSchema", ...reserved]) names.reserve(name);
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
      roots.filter((root) => !root.candidateNames).map((root) => this.identity(root.node)),
    );
    for (const { node: given, name: fixed, candidateNames } of roots) {
      const node = this.identity(given);
      const own = isNamed(node) ? node.description!.name! : "";
      const name = (): string => fixed ?? names.take(...(candidateNames ?? [own]));
      const { descriptions } = stripAnnotations(given);
      const hasSameName =
        named.has(node) && (fixed ?? pascalCase(candidateNames?.[0] ?? "")) === pascalCase(own);
      if (!candidateNames) {
        if (!this.byNode.has(node)) define(node, name());
      } else if (
        hasSameName ||
        (!named.has(node) && (isNamed(node) || isLarge(node) || hasSchemaStep(node)))
      )
        define(node, name(), descriptions);
      else add(node, name(), descriptions);
    }

    const uses = this.countUses(inline);
    for (const [node, { count, owner, word, bare }] of uses) {
      if (this.byNode.has(node)) continue;
      if (isNamed(node)) define(node, names.take(node.description!.name!));
      // A codec with a schema step needs an explicit type, and so a definition.
      else if (isLarge(node) && (count > 1 || (hasSchemaStep(node) && !bare)))
        define(node, names.take(word, `${owner} ${word}`));
    }
  }

  /** The definition that a codec is printed as a reference to, if any. */
  entryFor(node: Node): OutlineEntry | undefined {
    return this.byNode.get(this.identity(node));
  }

  private identity(given: Node): Node {
    const { node } = stripAnnotations(given);
    if (!isNamed(node)) return node;
    const inner = stripAnnotations(node.inner).node;
    const byName = this.canonical.get(inner) ?? new Map<string, Node>();
    this.canonical.set(inner, byName);
    const name = node.description!.name!;
    if (!byName.has(name)) byName.set(name, node);
    return byName.get(name)!;
  }

  /**
   * Counts the uses of each codec. `bare` means that its first use is the whole body of a
   * definition.
   */
  private countUses(
    inline: readonly InlineUse[],
  ): Map<Node, { count: number; owner: string; word: string; bare: boolean }> {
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
    for (const { node, owner, word } of inline) use(node, owner, word, false);
    for (const [node, { owner, word }] of uses) {
      const name = isNamed(node) ? node.description!.name! : undefined;
      for (const [child, what] of childrenOf(node, name ?? word))
        use(child, name ?? owner, what, name !== undefined);
    }
    return uses;
  }
}
