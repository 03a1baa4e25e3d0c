import { describe, expect, it } from "vitest";
import { nodeOf } from "./define.js";
import type { Node } from "./node.js";
import { isModifier, isWrapper, keepsTyped, keepsTypedAtOnce, keepsWire } from "./unwrap.js";
import { layersOf, unwrap } from "./unwrap.js";
import { childrenOf, MOST_NODES, search, walk } from "./walk.js";
import * as t from "../index.js";

const node = (codec: t.AnyField): Node => nodeOf(codec, "test");
const kindsOf = (nodes: Iterable<Node>): string[] => Array.from(nodes, ({ kind }) => kind);

describe("walk", () => {
  it("meets each part of a recursive codec once, nearest first", () => {
    const Tree: t.Codec = t.object({ id: t.int, parts: t.array(t.lazy(() => Tree)) });
    expect(kindsOf(walk([node(Tree)], childrenOf))).toEqual(["object", "int", "array", "lazy"]);
  });

  it("stops at its limit in a codec without end, and says where", () => {
    const endless = (): t.Codec => t.array(t.lazy(endless));
    const left: Node[] = [];
    const nodes = walk([node(endless())], childrenOf, (part) => void left.push(part));
    expect([nodes.size, left.length]).toEqual([MOST_NODES + 1, 1]);
  });

  it("goes through all of a finite codec, however large", () => {
    const many = Array.from({ length: MOST_NODES }, () => t.array(t.int));
    const wide = node(t.tuple([...many, t.array(t.array(t.file))]));
    expect(search(wide, (part) => part.kind === "file")).toBe(true);
  });
});

describe("looking through wrappers", () => {
  const same = (value: unknown): never => value as never;
  const converted = t.custom(t.asString(t.int), { decode: same, encode: same });
  const wrapped = node(t.secret(t.nullable(t.lazy(() => converted))));

  it.each([
    ["transparent ones", undefined, "nullable"],
    ["modifiers", isModifier, "convert"],
    ["those that keep the typed side", keepsTyped, "convert"],
    ["those that resolve nothing", keepsTypedAtOnce, "lazy"],
    ["those that keep the wire", keepsWire, "quoted"],
    ["all", isWrapper, "int"],
  ])("passes %s", (_, through, kind) => {
    expect(unwrap(wrapped, through).kind).toBe(kind);
  });

  it("lists the layers, outermost first", () => {
    expect(kindsOf(layersOf(wrapped, isModifier))).toEqual([
      "secret",
      "nullable",
      "lazy",
      "convert",
    ]);
  });

  it("ends at a wrapper where a lazy stands for itself, and throws where it has no end", () => {
    const Self: t.Codec = t.lazy(() => Self);
    expect(unwrap(node(Self))).toBe(Self);
    const endless = (): t.Codec => t.lazy(endless);
    expect(() => unwrap(node(endless()))).toThrow("unfolds without end");
  });
});

it("a codec of an unknown kind is refused, so that no view shows what it hides", () => {
  const secretive = node(t.object({ pin: t.visibleIn("admin", t.int) }));
  const unknown = { ...node(t.array(t.int)), kind: "later", children: () => [secretive] } as never;
  expect(() => t.view(t.object({ unknown }), "public")).toThrow("no codec of kind later");
  expect(() => t.override(unknown as t.Codec, [[t.int, t.number]])).toThrow(
    "no codec of kind later",
  );
});
