import { expectError, expectType } from "tsd";
import * as t from "../../index.js";

const V1 = t.versioned(t.object({ dark: t.boolean }), { key: "v" });
const Theme = t.object({ theme: t.enumOf(["light", "dark"]), size: t.withDefault(t.int, 12) });
const V2 = t.nextVersion(V1, Theme, {
  up: (old) => ({ ...old, theme: old.dark ? "dark" : "light" }),
  down: (value) => ({ dark: value.theme === "dark" && value.size > 0 }),
});
const V3 = t.nextVersion(V2, t.object({ font: t.int }), { up: (old) => ({ font: old.size }) });

expectType<{ dark: boolean }>(t.decodeOrThrow(V1, {}));
expectType<{ theme: "light" | "dark"; size: number }>(t.decodeOrThrow(V2, {}));
expectType<{ v: 3; font: number }>(t.encode(V3, { font: 1 }));
expectType<{ v: 1; dark: boolean }>(t.encode(t.asVersion(V2, 1), { theme: "dark" }));
expectType<{ v: 7; n: number }>(
  t.encode(t.versioned(t.object({ n: t.int }), { key: "v", version: 7 }), { n: 1 }),
);

// Literals and tuples keep their types in what `up` and `down` return, at any depth.
const Shapes = t.object({
  shapes: t.array(t.object({ kind: t.literal("dot"), at: t.tuple([t.int, t.int]) })),
});
t.nextVersion(V2, Shapes, {
  up: ({ size }) => ({ shapes: [{ kind: "dot", at: [size, size] }] }),
  down(value, ctx) {
    return value.shapes.length ? { theme: "dark" } : ctx.fail("no shape");
  },
});
t.nextVersion(V2, Shapes, { up: () => ({ shapes: [{ kind: "dot", at: [0, 0] }] }) });

// @ts-expect-error: `down` must give a value of the version before.
t.nextVersion(V2, Shapes, { up: () => ({ shapes: [] }), down: () => ({ theme: "blue" }) });
// @ts-expect-error: `up` must give a value of the next version.
t.nextVersion(V1, Theme, { up: () => ({ theme: "blue" }) });
// @ts-expect-error: the chain starts with `versioned`.
t.nextVersion(Theme, Theme, { up: () => ({ theme: "dark" }) });
expectError(t.asVersion(V2, 3));
// Version 3 has no `down`.
expectError(t.asVersion(V3, 2));
