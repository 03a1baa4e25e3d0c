import { isContainer, type ContainerNode, type DocumentEntry, type TreeNode } from "./tree.js";
import { hasComment, LINE_BREAK } from "./trivia.js";

/**
 * The text of a node. It uses an explicit stack, so deep nesting cannot overflow the call stack.
 */
export function printNode(root: TreeNode, lineBreak: string): string {
  const open: { container: ContainerNode; entry: DocumentEntry | undefined }[] = [];
  let text = "";

  /**
   * Restores a line break that an edit removed after a comment, which would swallow what follows.
   */
  function endLine(trivia: string, following: string, margin: string): string {
    return hasComment(trivia) && !LINE_BREAK.test(following.charAt(0))
      ? trivia + lineBreak + margin + following.trimStart()
      : trivia + following;
  }

  function begin(node: TreeNode): void {
    if (isContainer(node)) open.push({ container: node, entry: undefined });
    text += isContainer(node) ? (node.type === "object" ? "{" : "[") : node.text;
  }

  for (begin(root); open.length > 0;) {
    const frame = open[open.length - 1]!;
    const { container, entry } = frame;
    const next = (frame.entry = entry ? entry.next : container.first);
    const leading = next?.beforeLeadingComma;
    if (entry) {
      text += entry.beforeComma;
      if (next ? leading === undefined : container.trailingComma) text += ",";
    }
    const after = entry ? entry.after : container.head;
    if (!next) {
      const { orphanedComments, tail, margin } = container;
      text += endLine(after, endLine(orphanedComments, tail, margin), margin);
      text += container.type === "object" ? "}" : "]";
      open.pop();
      continue;
    }
    let lead = "";
    if (leading !== undefined) lead = entry ? leading + "," : hasComment(leading) ? leading : "";
    lead = endLine(next.orphanedComments, lead + next.before, next.margin);
    text += endLine(after, lead, next.margin) + next.keyText + next.colon;
    begin(next.value);
  }
  return text;
}
