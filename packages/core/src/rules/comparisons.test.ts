import * as t from "twoway";
import { afterEach, describe, expect, it, vi } from "vitest";
import { faults } from "../testing/outcomes.js";

const DAY = "2031-03-09T00:00:00.000Z";
const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const nest = (depth: number, inside: unknown): unknown =>
  depth ? [depth, nest(depth - 1, inside)] : inside;

afterEach(() => vi.restoreAllMocks());

describe.each<[string, (item: t.Codec) => t.Codec]>([
  ["unique", (item) => t.array(item).with(t.unique())],
  ["set", (item) => t.set(item)],
])("%s on every level of a recursive codec", (_, listOf) => {
  const Tree: t.Codec = listOf(t.union([t.int, t.date, t.lazy(() => Tree)]));

  it("writes the innermost value no more often for being deep", () => {
    const getTime = vi.spyOn(Date.prototype, "getTime");
    const writes = (depth: number): number => {
      getTime.mockClear();
      t.encode(Tree, t.decodeOrThrow(Tree, nest(depth, [0, DAY])));
      return getTime.mock.calls.length;
    };
    expect(writes(100)).toBe(writes(5));
  });

  it("tells large items apart by their innermost value", () => {
    const item = (last: number): unknown => nest(20, [...numbers(200), last]);
    expect(t.decode(Tree, [item(-1), item(-2)]).ok).toBe(true);
    expect(faults(t.decode(Tree, [[item(-1), item(-2), item(-1)]]))).toEqual(["value $[0][2]"]);
  });

  it("keeps nothing from one call for the next", () => {
    const Forest = t.compile(t.array(Tree).with(t.unique()));
    const [, inner] = t.decodeOrThrow(Tree, [0, [DAY]]) as Iterable<Iterable<Date>>;
    const other = t.decodeOrThrow(Tree, ["2040-01-01T00:00:00Z"]);
    expect(t.is(Forest, [inner, other])).toBe(true);
    for (const date of inner!) date.setTime(Date.UTC(2040, 0));
    expect(t.is(Forest, [inner, other])).toBe(false);
  });
});

it("compares what a callback has made of a value that was compared before", () => {
  const sortDeeply = (value: unknown): unknown =>
    Array.isArray(value) ? (value.forEach(sortDeeply), value.sort()) : value;
  const Tree: t.Codec = t.array(t.union([t.int, t.lazy(() => Tree)])).with(t.unique());
  const Sorted = t.array(Tree.with(t.normalize(sortDeeply))).with(t.unique());
  const tree = (...leaves: number[]): unknown => [0, [leaves]];
  expect(faults(t.decode(Sorted, [tree(1, 2), tree(2, 1)]))).toEqual(["value $[1]"]);
});

it("compares what a callback has changed between two of its delegations", () => {
  const Tree: t.Codec = t.array(t.union([t.int, t.lazy(() => Tree)])).with(t.unique());
  const Levelled = t.custom(t.unknown, {
    decode(wire, ctx) {
      const lists = ctx.decode(Tree, wire) as number[][];
      for (const list of lists) list.fill(0);
      return ctx.encode(Tree, lists);
    },
    encode: (wire) => wire,
  });
  expect(faults(t.decode(Levelled, [[1], [2]]))).toEqual(["value $[1]"]);
});
