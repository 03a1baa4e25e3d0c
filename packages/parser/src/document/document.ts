import { checkOptions } from "../misspelt-options.js";
import { choose, type JsonInput, type JsonPath, type WriteOptions } from "../options.js";
import { pathText } from "../path-text.js";
import { forgetLastMatch } from "../strings.js";
import type { ParseJsonOptions } from "../values/builder.js";
import { parseJson } from "../values/parse-json.js";
import { Editor, type Addition } from "./editor.js";
import { MemberIndex } from "./member-index.js";
import { isContainer, type ContainerNode, type Member, type TreeNode } from "./tree.js";

/** The options of `parseDocument`. `indent` serves only a text that shows no indentation. */
export interface DocumentOptions extends ParseJsonOptions, WriteOptions {}

/** The options of `set` and `insert`. */
export interface EditOptions {
  /** Written above the key or item if that is new, and the syntax has comments. */
  readonly comment?: string | undefined;
}

/** A text that can be read and changed by path. All that is not changed keeps its bytes. */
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
  /** Replaces a value, or adds it and any parents that it lacks. An array's length appends. */
  set(path: JsonPath, value: unknown, options?: EditOptions): this;
  /** Adds an item to an array, before the one at the index that ends the path. */
  insert(path: JsonPath, value: unknown, options?: EditOptions): this;
  /** Removes a key or an item, with its comments. Gives whether it was there. */
  remove(path: JsonPath): boolean;
  toString(): string;
}

const named = (type: TreeNode["type"]): string =>
  type === "null" ? type : `${type === "object" || type === "array" ? "an" : "a"} ${type}`;

function misfit(path: JsonPath, type: TreeNode["type"], node: TreeNode | undefined): TypeError {
  const got = node ? `got ${named(node.type)}` : "but it is absent";
  return new TypeError(`${pathText(path)}: expected ${named(type)}, ${got}`);
}

function outOfRange(path: JsonPath, length: number): RangeError {
  return new RangeError(`${pathText(path)}: expected an index from 0 to ${length}`);
}

class Document implements JsonDocument {
  private readonly editor: Editor;
  private readonly index: MemberIndex;

  constructor(
    input: JsonInput,
    private readonly options: DocumentOptions,
  ) {
    const repeats = choose("duplicateKeys", options.duplicateKeys, ["last", "first", "reject"]);
    this.editor = new Editor(input, options, repeats === "reject");
    this.index = new MemberIndex(repeats === "first");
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
    const { member, depth } = this.follow(path);
    if (depth < path.length) return this.add(member.value, path, depth, value, options);
    this.editor.replace(member, this.editor.prepare(value, path));
    return this;
  }

  insert(path: JsonPath, value: unknown, options: EditOptions = {}): this {
    checkOptions(options);
    if (typeof path.at(-1) !== "number") {
      throw new TypeError(`${pathText(path)}: expected a path that ends with an index`);
    }
    const { member, depth } = this.follow(path.slice(0, -1));
    return this.add(member.value, path, depth, value, options);
  }

  remove(path: JsonPath): boolean {
    if (path.length === 0) throw new TypeError("$: the root cannot be removed");
    if (!this.has(path)) return false;
    const container = this.find(path.slice(0, -1))!.value as ContainerNode;
    const key = path.at(-1)!;
    // A repeated key goes altogether, or an earlier value would come to light.
    const members =
      typeof key === "number"
        ? this.index.items(container).remove(key)
        : this.index.byKey(container).get(key)!;
    if (typeof key === "string") this.index.byKey(container).delete(key);
    for (const member of members) this.editor.remove(container, member);
    return true;
  }

  toString(): string {
    return this.editor.toString();
  }

  /** Adds to `parent`, which is at `depth` on the path, a member that holds the rest of the path. */
  private add(
    parent: TreeNode,
    path: JsonPath,
    depth: number,
    value: unknown,
    { comment }: EditOptions,
  ): this {
    const key = path[depth]!;
    const type = typeof key === "number" ? "array" : "object";
    if (parent.type !== type) throw misfit(path.slice(0, depth), type, parent);
    let notes: Addition["notes"] = comment ? { comment } : undefined;
    for (let level = path.length - 1; level > depth; level--) {
      const step = path[level]!;
      if (typeof step === "number" && step !== 0) throw outOfRange(path.slice(0, level + 1), 0);
      // Inside a new parent, `undefined` would be left out. Alone it is refused.
      if (value === undefined) this.editor.prepare(value, path);
      value = step === 0 ? [value] : { [step]: value };
      notes &&= { inside: new Map([[step, notes]]) };
    }
    const addition = this.editor.prepare(value, path.slice(0, depth + 1), notes);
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

  /** The last member on the path that exists, and how many steps lead to it. */
  private follow(path: JsonPath): { member: Member; depth: number } {
    if (!Array.isArray(path as unknown)) {
      throw new TypeError('expected a path as an array of keys and indexes, such as ["a", 0]');
    }
    let member = this.editor.root;
    let depth = 0;
    for (const key of path) {
      const next = isContainer(member.value) && this.index.find(member.value, key);
      if (!next) break;
      member = next;
      depth++;
    }
    return { member, depth };
  }

  private find(path: JsonPath): Member | undefined {
    const { member, depth } = this.follow(path);
    return depth === path.length ? member : undefined;
  }

  private require(path: JsonPath, type: TreeNode["type"]): TreeNode {
    const node = this.find(path)?.value;
    if (node?.type !== type) throw misfit(path, type, node);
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
 */
export function parseDocument(input: JsonInput, options: DocumentOptions = {}): JsonDocument {
  checkOptions(options);
  const document = new Document(input, { ...options });
  forgetLastMatch();
  return document;
}
