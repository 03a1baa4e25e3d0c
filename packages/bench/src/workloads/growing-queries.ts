// Queries of any size, of the shapes whose cost a sender could multiply.
import type * as Twoway from "twoway";
import type { Growing, Library } from "./growing.js";
import { flatCopy } from "./workload.js";

const joined = (count: number, make: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => make(at)).join("&");

export function queries(t: Library): Record<string, Growing> {
  const Tree: Twoway.AnyCodec = t.object({
    a: t.optional(t.lazy(() => Tree)),
    rows: t.optional(t.array(t.lazy(() => Tree))),
    by: t.optional(t.record(t.array(t.int))),
    n: t.optional(t.number),
    text: t.optional(t.string),
  });
  const reading =
    (make: (scale: number) => string, good = true): Growing =>
    (scale) => {
      const query = flatCopy(make(scale));
      return () => {
        if (t.decodeQuery(Tree, query).ok !== good)
          throw new Error("The result is not the expected one");
      };
    };
  const deep = (step: string, end: string) => (scale: number) =>
    joined(10, (at) => `rows[${at}]${step.repeat(20 * scale)}${end}`);
  return {
    "numbered rows": reading((scale) => joined(500 * scale, (at) => `rows[${at}][n]=1`)),
    "unnumbered rows": reading((scale) => joined(500 * scale, () => "rows[][n]=1")),
    "blank rows": reading((scale) => joined(500 * scale, (at) => `rows[${at}][a][n]=`)),
    "stray keys": reading((scale) => joined(500 * scale, (at) => `a[k${at}]=1&n[${at}]=1`)),
    "deep brackets": reading(deep("[a]", "[n]=1")),
    "deep rows": reading(deep("[rows][]", "[n]=1")),
    "deep blanks": reading(deep(".a", ".text=")),
    "a long key, deep down": reading(
      (scale) => `a${"[a]".repeat(40 * scale)}[by][${"k".repeat(20_000 * scale)}]=1`,
    ),
    "open brackets": reading((scale) => `by.${"[1".repeat(20_000 * scale)}=1`),
    commas: reading((scale) => `by[k]=${"1,".repeat(2000 * scale)}1`),
    zeros: reading((scale) => `n=${"0".repeat(50_000 * scale)}x`, false),
    JSON: reading((scale) => `rows=[${'{"n":1.50},'.repeat(500 * scale)}{}]`),
  };
}
