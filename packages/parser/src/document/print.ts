import { isContainer, type ContainerNode, type Member, type TreeNode } from "./tree.js";
import { hasComment, LINE_BREAK } from "./trivia.js";

/** The text of a node. It keeps its own stack, so any depth is fine. */
export function printNode(root: TreeNode, lineBreak: string): string {
  const open: { container: ContainerNode; member: Member | undefined }[] = [];
  let text = "";

  /** An edit may have taken away the line break after a comment, which would swallow what follows. */
  function endLine(trivia: string, following: string, margin: string): string {
    return hasComment(trivia) && !LINE_BREAK.test(following.charAt(0))
      ? trivia + lineBreak + margin + following.trimStart()
      : trivia + following;
  }

  function begin(node: TreeNode): void {
    if (isContainer(node)) open.push({ container: node, member: undefined });
    text += isContainer(node) ? (node.type === "object" ? "{" : "[") : node.text;
  }

  for (begin(root); open.length > 0;) {
    const frame = open[open.length - 1]!;
    const { container, member } = frame;
    const next = (frame.member = member ? member.next : container.first);
    const leading = next?.beforeLeadingComma;
    if (member) {
      text += member.beforeComma;
      if (next ? leading === undefined : container.trailingComma) text += ",";
    }
    const after = member ? member.after : container.head;
    if (!next) {
      const { leftBehind, tail, margin } = container;
      text += endLine(after, endLine(leftBehind, tail, margin), margin);
      text += container.type === "object" ? "}" : "]";
      open.pop();
      continue;
    }
    let lead = "";
    if (leading !== undefined) lead = member ? leading + "," : hasComment(leading) ? leading : "";
    lead = endLine(next.leftBehind, lead + next.before, next.margin);
    text += endLine(after, lead, next.margin) + next.keyText + next.colon;
    begin(next.value);
  }
  return text;
}
