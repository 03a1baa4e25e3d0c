import type { Grammar } from "../grammar/grammar.js";
import { closes, END, KEY, typeStartedBy, type Token } from "../grammar/tokens.js";
import { repeatedKeyError } from "../values/builder.js";
import { createEntry, isContainer, link } from "./tree.js";
import type { ContainerNode, DocumentEntry, Tree, TreeNode } from "./tree.js";
import { hasComment, Lines } from "./trivia.js";

function createNode(token: Token, grammar: Grammar, margin: string, multiline: boolean): TreeNode {
  const type = typeStartedBy(token);
  if (type !== "object" && type !== "array") return { type, text: grammar.raw() };
  return {
    type,
    head: "",
    first: undefined,
    last: undefined,
    trailingComma: false,
    orphanedComments: "",
    tail: "",
    margin,
    multiline,
  };
}

/**
 * Reads a grammar's whole text, and attaches each piece of trivia to the entry that it describes.
 */
export function readTree(grammar: Grammar, rejectDuplicates = false): Tree {
  const { text } = grammar;
  const lines = new Lines(grammar.level);
  const root = createEntry("", { type: "null", text: "" });
  const containers: ContainerNode[] = [];
  const open: { node: ContainerNode; keys: Set<string> | undefined }[] = [];
  let awaitingValue: DocumentEntry | undefined;
  let margin = "";
  let multiline = true;

  /**
   * Attaches trivia up to the first line break to the last entry or the bracket. Returns the rest.
   */
  function endLine(container: ContainerNode, trivia: string): string {
    const end = Math.max(lines.firstBreak(trivia), 0);
    if (container.last) container.last.after = trivia.slice(0, end);
    else container.head = trivia.slice(0, end);
    return trivia.slice(end);
  }

  function addEntry(container: ContainerNode, key: string, from: number): DocumentEntry {
    const { comma, start } = grammar;
    const entry = createEntry(key, root.value);
    const beforeComma = text.slice(from, Math.max(comma, from));
    entry.before = text.slice(comma < 0 ? from : comma + 1, start);
    if (lines.firstBreak(beforeComma) >= 0) {
      entry.beforeLeadingComma = endLine(container, beforeComma);
    } else {
      if (container.last) container.last.beforeComma = beforeComma;
      entry.before = endLine(container, entry.before);
    }
    const own = lines.margin(entry.before) ?? lines.margin(beforeComma);
    multiline = own !== undefined;
    entry.margin = margin = own ?? margin;
    link(container, entry, undefined);
    return entry;
  }

  function close(container: ContainerNode, from: number): void {
    const { comma, start } = grammar;
    const { last } = container;
    let trivia = text.slice(comma < 0 ? from : comma + 1, start);
    container.trailingComma = comma >= 0;
    if (last && comma >= 0) last.beforeComma = text.slice(from, comma);
    else if (last && hasComment(trivia) && lines.firstBreak(trivia) < 0) {
      // In `[1 /* one */]`, a comma that is added must come after the comment.
      const end = trivia.trimEnd().length;
      last.beforeComma = trivia.slice(0, end);
      trivia = trivia.slice(end);
    }
    container.tail = endLine(container, trivia);
    margin = lines.margin(trivia) ?? margin;
  }

  for (let from = 0, token; (token = grammar.next()) !== END; from = grammar.end) {
    const parent = open.at(-1);
    if (closes(token)) close(open.pop()!.node, from);
    else if (token === KEY) {
      const key = grammar.keys.at(-1) as string;
      if (parent!.keys?.has(key)) throw repeatedKeyError(grammar, key);
      parent!.keys?.add(key);
      awaitingValue = addEntry(parent!.node, key, from);
      awaitingValue.keyText = grammar.raw();
    } else {
      const entry = awaitingValue ?? (parent ? addEntry(parent.node, "", from) : root);
      if (awaitingValue || !parent) {
        const trivia = text.slice(from, grammar.start);
        entry[parent ? "colon" : "before"] = trivia;
        margin = lines.margin(parent ? trivia : "\n" + trivia.replace(/^\ufeff/, "")) ?? margin;
        if (!parent) root.margin = margin;
      }
      awaitingValue = undefined;
      const node = (entry.value = createNode(token, grammar, margin, multiline));
      if (isContainer(node)) {
        containers.push(node);
        open.push({ node, keys: rejectDuplicates ? new Set() : undefined });
      }
    }
    if (open.length === 0) root.after = text.slice(grammar.end);
  }
  return { root, containers };
}
