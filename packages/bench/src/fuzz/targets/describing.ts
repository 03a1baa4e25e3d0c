// The tools that describe a codec, on codecs with every feature, against what the codec reads.
import * as t from "twoway/browser";
import { diff, inspect, sample, toJsonSchema } from "twoway/schema";
import { ajvFor, isBeyondAjv } from "../../../../schema/src/testing/ajv.js";
import { fromSnapshot } from "../../../../schema/src/snapshot/from-snapshot.js";
import { toSnapshot } from "../../../../schema/src/snapshot/to-snapshot.js";
import type { Case } from "../case.js";
import { freshSpecimen } from "../inputs/specimens.js";

export function describing(one: Case): boolean {
  const { random } = one;
  const { codec, reader, make, source } = freshSpecimen(one);
  const text = t.stringify(codec, make(random));
  const isRead = t.parse(reader, text).ok;
  const schema = toJsonSchema(reader);
  one.note({ text, schema: JSON.stringify(schema) });
  if (isRead && !isBeyondAjv(text, schema))
    one.holds("the schema accepts what is read", ajvFor(schema)(JSON.parse(text)));

  one.holds("inspect gives a kind", typeof inspect(reader).kind === "string");
  one.holds(
    "explain gives a reason for each part",
    t.explain(reader).parts.every(({ reason }) => reason),
  );

  const snapshot = toSnapshot(reader);
  const restored = fromSnapshot(JSON.parse(JSON.stringify(snapshot)));
  one.same("a snapshot is stable", JSON.stringify(toSnapshot(restored)), JSON.stringify(snapshot));
  const { changes } = diff(restored, reader);
  one.same(
    "a codec does not break its own snapshot",
    changes.filter(({ breaks }) => breaks.length),
    [],
  );

  // What a delegating callback takes cannot be seen from outside.
  if (source.includes("delegating")) return false;
  const example = sample(codec, { seed: random.below(1000) });
  one.note({ example });
  one.holds("a sample is valid", t.is(codec, example));
  return isRead;
}
