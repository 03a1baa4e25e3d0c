// The member that `unknownTag` adds: `{ [tagKey]: unknownTag, raw }`.
import { followTags, isDeadEnd, isNewTag, isSwitch } from "./follow-tags.js";
import { jsonNode } from "../any-json.js";
import { notUnknownTag } from "../../issues/catalogue/choices.js";
import { quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Fields } from "../../model/layout.js";
import { FAILED, type UnionNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { getField, isObject } from "../../values/objects.js";

/** The property that holds the tag on the typed side. Throws if the union has no usable tag. */
export function unknownTagKey(node: UnionNode): string {
  const choice = node.choice("encode");
  const [key, nested] = isSwitch(choice) && isSwitch(node.choice("decode")) ? choice.path : [];
  if (!isSwitch(choice) || key === undefined || nested !== undefined || key === "raw") {
    throw new DefinitionError(
      'unknownTag: the members need a literal field, other than "raw", as a tag',
    );
  }
  if (choice.cases.has(node.unknownTag ?? null)) {
    throw new DefinitionError(`unknownTag: a member has the tag ${quote(node.unknownTag)} already`);
  }
  return key;
}

export function decodeUnknownTag(node: UnionNode, wire: Fields, run: Run): unknown {
  const raw = jsonNode.decode(wire, run);
  return raw === FAILED ? raw : { [unknownTagKey(node)]: node.unknownTag, raw };
}

export function encodeUnknownTag(node: UnionNode, value: Fields, run: Run): unknown {
  const raw = getField(value, "raw");
  const end = isObject(raw) && followTags(node.choice("decode"), raw, "decode", run);
  const level = run.enter(value);
  run.keys[level] = "raw";
  const wire =
    end && isDeadEnd(end) && isNewTag(end)
      ? jsonNode.encode(raw, run)
      : run.fail(
          node,
          notUnknownTag(raw, end ? (isDeadEnd(end) ? "absent" : "listed") : undefined),
        );
  run.depth = level;
  return wire;
}
