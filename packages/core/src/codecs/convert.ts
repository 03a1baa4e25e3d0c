import { define } from "../model/define.js";
import { FAILED, type Conversion, type ConvertNode, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { isBeyondJson, isTwoWay } from "../model/typed-input.js";

/** A codec whose typed side is made from that of `base`, which reads and writes the wire. */
export function convertNode(base: Node, conversion: Conversion): ConvertNode {
  const { is, expected, toTyped, toBase, fromTyped, isWire, Class } = conversion;

  // An `is` that throws at a value says only that it is not typed, so its issue is dropped.
  const isTyped =
    is &&
    fromTyped &&
    ((value: unknown, run: Run): boolean => {
      const before = run.issues.length;
      const verdict = isTwoWay(base) && !isWire?.(value, run, node) && is(value, run);
      run.issues.length = before;
      return verdict;
    });

  function encode(value: unknown, run: Run): unknown {
    const before = run.issues.length;
    if (is && !is(value, run)) {
      return run.issues.length > before ? FAILED : run.mismatch(node, expected, value);
    }
    const converted = toBase(value, run, node);
    if (converted === FAILED) return converted;
    if (Class || typeof converted !== "object") return base.encode(converted, run);

    // A container made for the base is new each time, so cycles are detected on the original value.
    const { depth, validating } = run;
    const origins = (run.root.origins ??= []);
    const outer = origins[depth];
    if (typeof value === "object") origins[depth] ??= value ?? undefined;
    // A callback gives an `Input` of the base, which may leave defaults out.
    if (conversion.name === "custom") run.validating = false;
    const wire = base.encode(converted, run);
    run.validating = validating;
    origins[depth] = outer;
    return wire;
  }

  const node: ConvertNode = define(
    {
      kind: "convert",
      role: "converting",
      base,
      conversion,
      traits: conversion.traits ?? 0,
      isTyped,
      decode(wire, run) {
        if (typeof wire !== "string" && isBeyondJson(wire) && isTyped?.(wire, run)) {
          return fromTyped!(wire, run, node);
        }
        const value = base.decode(wire, run);
        return value === FAILED ? value : toTyped(value, run, node);
      },
      encode: conversion.aroundEncode?.(encode, base) ?? encode,
    },
    [base],
  );
  return node;
}
