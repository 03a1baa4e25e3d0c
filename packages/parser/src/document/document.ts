import { checkOptions } from "../misspelt-options.js";
import { choose, type JsonInput, type JsonPath, type WriteOptions } from "../options.js";
import { pathText } from "../path-text.js";
import { forgetLastMatch } from "../strings.js";
import type { ParseJsonOptions } from "../values/builder.js";
import { parseJson } from "../values/parse-json.js";
import { Editor, type Addition } from "./editor.js";
import { EntryIndex } from "./entry-index.js";
import { isContainer, type ContainerNode, type DocumentEntry, type TreeNode } from "./tree.js";

/**
 * The options of `parseDocument`. `indent` applies only to a text that has no indentation to copy.
 */
export interface DocumentOptions extends ParseJsonOptions, WriteOptions {}

/** The options of `set` and `insert`. */
export interface EditOptions {
  /** Written above the key or item if that is new, and the syntax has comments. */
  readonly comment?: string | undefined;
}

/** A text that can be read and edited by path. Whatever is not edited keeps its bytes. */
export interface JsonDocument {
  /** A copy of the value, as `parseJson` gives it, or `undefined` where there is none. */
  get(path: JsonPath): unknown;
  has(path: JsonPath): boolean;
  /** The keys of an object, in the order of the text. Throws for anything else. */
  keys(path: JsonPath): string[];
  /** This and the other typed getters throw a `TypeError` on an absent value or a wrong type. */
  getString(path: JsonPath): string;
  /** The nearest double, whatever the `numbers` option is. */
  getNumber(path: JsonPath): number;
  getBoolean(path: JsonPath): boolean;
  getArray(path: JsonPath): unknown[];
  getObject(path: JsonPath): Record<string, unknown>;
  /** Replaces a value, or adds it and any missing parents. An index equal to the length appends. */
  set(path: JsonPath, value: unknown, options?: EditOptions): this;
  /** Adds an item to an array, before the one at the index that ends the path. */
  insert(path: JsonPath, value: unknown, options?: EditOptions): this;
  /** Removes a key or an item, with its comments. Returns whether it was there. */
  remove(path: JsonPath): boolean;
  toString(): string;
}

const withArticle = (type: TreeNode["type"]): string =>
  type === "null" ? type : `${type === "object" || type === "array" ? "an" : "a"} ${type}`;

function typeMismatch(
  path: JsonPath,
  type: TreeNode["type"],
  node: TreeNode | undefined,
): TypeError {
  const got = node ? `got ${withArticle(node.type)}` : "but it is absent";
  return new TypeError(`${pathText(path)}: expected ${withArticle(type)}, ${got}`);
}

function outOfRange(path: JsonPath, length: number): RangeError {
  return new RangeError(`${pathText(path)}: expected an index from 0 to ${length}`);
}

class Document implements JsonDocument {
  private readonly editor: Editor;
  private readonly index: EntryIndex;

  constructor(
    input: JsonInput,
    private readonly options: DocumentOptions,
  ) {
    const duplicateKeys = choose("duplicateKeys", options.duplicateKeys, [
      "last",
      "first",
      "reject",
    ]);
    this.editor = new Editor(input, options, duplicateKeys === "reject");
    this.index = new EntryIndex(duplicateKeys === "first");
  }

  get(path: JsonPath): unknown {
    const node = this.find(path)?.value;
    return node && this.valueAt(node);
  }

  has(path: JsonPath): boolean {
    return this.find(path) !== undefined;
  }

  keys(path: JsonPath): string[] {
    return [...this.index.byKey(this.require(path, "object") as ContainerNode).keys()];
  }

  getString(path: JsonPath): string {
    return this.valueAt(this.require(path, "string")) as string;
  }

  getNumber(path: JsonPath): number {
    return this.valueAt(this.require(path, "number"), { numbers: "double" }) as number;
  }

  getBoolean(path: JsonPath): boolean {
    return this.valueAt(this.require(path, "boolean")) as boolean;
  }

  getArray(path: JsonPath): unknown[] {
    return this.valueAt(this.require(path, "array")) as unknown[];
  }

  getObject(path: JsonPath): Record<string, unknown> {
    return this.valueAt(this.require(path, "object")) as Record<string, unknown>;
  }

  set(path: JsonPath, value: unknown, options: EditOptions = {}): this {
    checkOptions(options);
    const { entry, depth } = this.follow(path);
    if (depth < path.length) return this.add(entry.value, path, depth, value, options);
    this.editor.replace(entry, this.editor.prepare(value, path));
    return this;
  }

  insert(path: JsonPath, value: unknown, options: EditOptions = {}): this {
    checkOptions(options);
    if (typeof path.at(-1) !== "number") {
      throw new TypeError(`${pathText(path)}: expected a path that ends with an index`);
    }
    const { entry, depth } = this.follow(path.slice(0, -1));
    return this.add(entry.value, path, depth, value, options);
  }

  remove(path: JsonPath): boolean {
    if (path.length === 0) throw new TypeError("$: the root cannot be removed");
    if (!this.has(path)) return false;
    const container = this.find(path.slice(0, -1))!.value as ContainerNode;
    const key = path.at(-1)!;
    // Every occurrence of a repeated key is removed, or another of its values would take effect.
    const entries =
      typeof key === "number"
        ? this.index.items(container).remove(key)
        : this.index.byKey(container).get(key)!;
    if (typeof key === "string") this.index.byKey(container).delete(key);
    for (const entry of entries) this.editor.remove(container, entry);
    return true;
  }

  toString(): string {
    return this.editor.toString();
  }

  /** Adds an entry to `parent`, which is at `depth` on the path, with any parents below it. */
  private add(
    parent: TreeNode,
    path: JsonPath,
    depth: number,
    value: unknown,
    { comment }: EditOptions,
  ): this {
    const key = path[depth]!;
    const type = typeof key === "number" ? "array" : "object";
    if (parent.type !== type) throw typeMismatch(path.slice(0, depth), type, parent);
    let commentTree: Addition["commentTree"] = comment ? { comment } : undefined;
    for (let level = path.length - 1; level > depth; level--) {
      const step = path[level]!;
      if (typeof step === "number" && step !== 0) throw outOfRange(path.slice(0, level + 1), 0);
      // Inside a new parent, `undefined` would be silently left out. Preparing it alone throws.
      if (value === undefined) this.editor.prepare(value, path);
      value = step === 0 ? [value] : { [step]: value };
      commentTree &&= { inside: new Map([[step, commentTree]]) };
    }
    const addition = this.editor.prepare(value, path.slice(0, depth + 1), commentTree);
    if (typeof key === "string") {
      this.index.byKey(parent).set(key, [this.editor.add(parent, key, addition)]);
    } else {
      const items = this.index.items(parent);
      if (!items.get(key) && key !== items.length) {
        throw outOfRange(path.slice(0, depth + 1), items.length);
      }
      items.insert(key, this.editor.add(parent, "", addition, items.get(key)));
    }
    return this;
  }

  /** The deepest entry on the path that exists, and how many steps lead to it. */
  private follow(path: JsonPath): { entry: DocumentEntry; depth: number } {
    if (!Array.isArray(path as unknown)) {
      throw new TypeError('expected a path as an array of keys and indexes, such as ["a", 0]');
    }
    let entry = this.editor.root;
    let depth = 0;
    for (const key of path) {
      const next = isContainer(entry.value) && this.index.find(entry.value, key);
      if (!next) break;
      entry = next;
      depth++;
    }
    return { entry, depth };
  }

  private find(path: JsonPath): DocumentEntry | undefined {
    const { entry, depth } = this.follow(path);
    return depth === path.length ? entry : undefined;
  }

  private require(path: JsonPath, type: TreeNode["type"]): TreeNode {
    const node = this.find(path)?.value;
    if (node?.type !== type) throw typeMismatch(path, type, node);
    return node;
  }

  private valueAt(node: TreeNode, options?: ParseJsonOptions): unknown {
    return parseJson(this.editor.print(node), { ...this.options, ...options, maxBytes: Infinity });
  }
}

/**
 * Reads text into a document that keeps its comments and layout.
 *
 * @throws {JsonSyntaxError} with the `location` of the first mistake.
 *
 * @example
 * const document = parseDocument('{ "port": 80 } // public', { syntax: "jsonc" });
 * document.set(["port"], 443);
 * document.toString(); // => '{ "port": 443 } // public'
 */
export function parseDocument(input: JsonInput, options: DocumentOptions = {}): JsonDocument {
  checkOptions(options);
  const document = new Document(input, { ...options });
  forgetLastMatch();
  return document;
}
