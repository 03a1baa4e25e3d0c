// Makes a value for a generated codec that has every optional field, and no null and no empty list.
import { unwrap, type Node } from "@twoway/core/internal";
import * as t from "twoway";
import { sample } from "twoway/schema";

const isTrivial = (node: Node): boolean => {
  const bare = unwrap(node);
  return bare.kind === "enum" && bare.entries.every(({ wire }) => wire === null || wire === "");
};

/** Optional fields are left out below `levels` of objects. */
export function inputFor(node: Node, levels: number): unknown {
  switch (node.kind) {
    case "object": {
      const { fields } = node.layout();
      const wanted = fields.filter(({ optional }) => levels > 0 || !optional);
      // An object with no key cannot be written in a form.
      const chosen = wanted.length || levels < -2 ? wanted : fields.slice(0, 1);
      const entries = chosen.map(({ name, codec, default: preset }) => [
        name,
        preset ? undefined : inputFor(codec, levels - 1),
      ]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    case "array":
      return [inputFor(node.item, levels)];
    case "record":
      return { key: inputFor(node.value, levels - 1) };
    case "union":
      return inputFor(
        node.members.find((member) => !isTrivial(member)) ?? node.members[0]!,
        levels,
      );
    case "rules": {
      const value = inputFor(node.inner, levels);
      return t.is(node as any, value) ? value : sample(node as any);
    }
    case "lazy":
    case "nullable":
    case "annotated":
    case "field":
    case "quoted":
      return inputFor(node.children()[0]!, levels);
    case "enum":
      return node.entries.at(-1)!.typed;
    case "string":
    case "json":
      return "a b&é";
    case "file":
      return new File(["bytes"], "a.txt");
    case "convert":
      return new Date(1e12);
    default:
      return { boolean: true, int: 3, number: 0.5, bigint: 4n }[node.kind as string];
  }
}
