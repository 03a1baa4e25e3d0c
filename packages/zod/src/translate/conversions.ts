// The two kinds of node through which Zod's code changes a value.
import {
  A_CUSTOM_VALUE,
  CALLBACK,
  convertNode,
  FAILED,
  oneWayNode,
  type Conversion,
  type ConvertNode,
  type Node,
  type Run,
} from "@twoway/core/internal";
import { amended } from "./amended.js";

interface Reading extends Pick<
  Conversion,
  "callbacks" | "id" | "traits" | "jsonSchema" | "delegated"
> {
  /** `wire` is what the base read. Only the plain path passes it. */
  readonly toTyped: (value: unknown, run: Run, node: ConvertNode, wire?: unknown) => unknown;
}

export function twoWayNode(base: Node, own: Reading & Pick<Conversion, "toBase">): Node {
  const traits = CALLBACK | (own.traits ?? 0);
  const converted = convertNode(base, {
    ...own,
    name: "custom",
    gives: "any",
    expected: A_CUSTOM_VALUE,
    traits,
  });
  const node: ConvertNode = amended(converted, {
    decode(wire, run) {
      const value = base.decode(wire, run);
      return value === FAILED ? value : own.toTyped(value, run, node, wire);
    },
  });
  return node;
}

export function readingNode(base: Node, own: Reading): Node {
  return oneWayNode(base, {
    ...own,
    name: "transform",
    rebuild: (change) => readingNode(change(base), own),
  });
}
