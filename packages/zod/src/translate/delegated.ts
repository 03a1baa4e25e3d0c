// A part with no counterpart: Zod gets its whole value.
import { any, ASYNC, FAILED, nodeOf, type Node, type Run } from "@twoway/core/internal";
import { readingNode, twoWayNode } from "./conversions.js";
import { identityOf } from "./identity.js";
import { callZod, runZod } from "../zod/call.js";
import { holds, isLazy, isTransform, runsUserCode, waits } from "../zod/facts.js";
import { payloadOf, type Def, type Schema } from "../zod/internals.js";

function nameOf({ type, coerce, inclusive, discriminator }: Def): string {
  if (coerce) return `z.coerce.${type}`;
  return type === "union" && inclusive === false && !discriminator ? "z.xor" : `z.${type}`;
}

/** Zod's own JSON Schema for a part, where it has one that refers to no other and calls no default. */
function jsonSchemaOf(schema: Schema): Record<string, unknown> | undefined {
  const hasDefault = (part: Schema): boolean =>
    runsUserCode(part) && /default|prefault|catch/.test(part._zod.def.type);
  if (holds(schema, (part) => isLazy(part) || hasDefault(part))) return undefined;
  try {
    const keywords = schema["~standard"].jsonSchema?.input({ target: "draft-2020-12" });
    const text = JSON.stringify({ ...keywords, $schema: undefined, id: undefined });
    return text === "{}" || text.includes('"$ref"') ? undefined : JSON.parse(text);
  } catch {
    // Zod throws for a type that JSON lacks.
    return undefined;
  }
}

/** What `z.coerce` reads back as the same value. */
function asJson(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  return value instanceof Date ? value.toISOString() : value;
}

export function delegated(schema: Schema): Node {
  const { def } = schema._zod;
  const base = nodeOf(any, "fromZod");
  const jsonSchema = jsonSchemaOf(schema);
  const reading = {
    ...identityOf(schema),
    ...(jsonSchema && { jsonSchema }),
    delegated: `this ${nameOf(def)} has no counterpart, so Zod checks it`,
    traits: holds(schema, waits) ? ASYNC : 0,
    toTyped: (value: unknown, run: Run, node: Node) => runZod(schema, value, run, node),
  };
  if (holds(schema, isTransform)) return readingNode(base, reading);
  return twoWayNode(base, {
    ...reading,
    toBase(value, run, node) {
      // Zod coerces in both directions, and a typed value must need none.
      const isTyped = def.type === "date" ? value instanceof Date : typeof value === def.type;
      if (def.coerce && !isTyped) {
        const expected = { key: "type.custom", text: `a ${def.type}` } as const;
        return run.mismatch(node, expected, value);
      }
      const wire = callZod(
        (context) => schema._zod.run(payloadOf(value), { ...context, direction: "backward" }),
        schema,
        [value],
        run,
        node,
      );
      return def.coerce && wire !== FAILED ? asJson(wire) : wire;
    },
  });
}
