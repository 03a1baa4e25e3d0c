// `transform`, `preprocess`, `pipe` and `z.codec`. The first schema reads the wire, and so becomes a
// codec. The second sees only what the first gave, and stays with Zod.
import { any, ASYNC, nodeOf, pipeNode, type Node } from "@twoway/core/internal";
import type { Build, Builder } from "./builder.js";
import { readingNode, twoWayNode } from "./conversions.js";
import { identityOf } from "./identity.js";
import { andThen, callZod } from "../zod/call.js";
import { holds, isAsyncFunction, isTransform, waits } from "../zod/facts.js";
import {
  payloadOf,
  type Context,
  type Def,
  type Outcome,
  type Payload,
  type Schema,
} from "../zod/internals.js";

function converting(convert: Def["transform"], payload: Payload): Outcome {
  if (!convert || payload.issues.length) return payload;
  return andThen(convert(payload.value, payload), (value) => ({ value, issues: payload.issues }));
}

/** What is left to do once the first schema has passed: a codec's `decode`, and the second schema. */
function finishing(base: Node, schema: Schema, second: Schema, decode?: Def["transform"]): Node {
  const forward = (value: unknown, context: Context): Outcome =>
    andThen(converting(decode, payloadOf(value)), (payload) =>
      payload.issues.length ? payload : second._zod.run(payload, context),
    );
  const encode = schema._zod.def.reverseTransform;
  const backward = (value: unknown, context: Context): Outcome =>
    andThen(second._zod.run(payloadOf(value), { ...context, direction: "backward" }), (payload) =>
      converting(encode, payload),
    );
  const { callbacks, id } = identityOf(second);
  const isContainer = /^(?:object|array|tuple|record|union)$/.test(second._zod.def.type);
  const reading: Parameters<typeof readingNode>[1] = {
    ...(decode ? { callbacks: [decode, encode, ...(id ? [] : callbacks)] } : { callbacks }),
    ...(id && !decode && { id }),
    ...(isContainer && { delegated: "Zod checks what the first half of a pipe gives" }),
    traits: isAsyncFunction(decode) || holds(second, waits) ? ASYNC : 0,
    toTyped: (value, run, node, wire = value) =>
      callZod((context) => forward(value, context), schema, wire, run, node),
  };
  if (holds(second, isTransform)) return readingNode(base, reading);
  return twoWayNode(base, {
    ...reading,
    toBase: (value, run, node) =>
      callZod((context) => backward(value, context), schema, [value], run, node),
  });
}

export function pipeOf(schema: Schema, build: Build, builder: Builder): Node {
  const { in: first, out: second, transform } = schema._zod.def;
  if (first._zod.def.type !== "transform" || transform)
    return finishing(build(first), schema, second, transform);
  // After `preprocess`, it is the second schema that says what the input should be.
  return pipeNode(finishing(nodeOf(any, "preprocess"), first, first), builder.anyValue(second));
}
