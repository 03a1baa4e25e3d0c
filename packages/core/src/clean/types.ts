import type { Node } from "../model/node.js";

/** Gives the cleaner of a child. It is passed in, so that the files here form no cycle. */
export type CleanerOf = (node: Node) => Node;
