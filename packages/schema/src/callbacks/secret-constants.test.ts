import * as t from "@twoway/core";
import { expect, test } from "vitest";
import { diff, inspect, toJsonSchema } from "../index.js";
import { fromSnapshot } from "../snapshot/from-snapshot.js";
import { toSnapshot } from "../snapshot/to-snapshot.js";

const Login = t.object({
  password: t.withDefault(t.string, "hunter1"),
  keys: t.array(t.fallback(t.string, "hunter2")),
  pin: t.transform(t.withDefault(t.string, "hunter3"), (text) => text.length),
  get spare() {
    return t.withDefault(t.string, "hunter4");
  },
});
const Config = t.object({ host: t.withDefault(t.string, "localhost"), login: t.secret(Login) });

test.each<[string, (codec: t.AnyCodec) => unknown]>([
  ["inspect", inspect],
  ["a JSON Schema", (codec) => toJsonSchema(codec)],
  ["a snapshot", toSnapshot],
])("%s shows no default or fallback at any depth inside a secret", (_, describe) => {
  expect(JSON.stringify(describe(Login))).toContain("hunter1");
  expect(JSON.stringify(describe(Config))).not.toContain("hunter");
  expect(JSON.stringify(describe(Config))).toContain("localhost");
});

test("the values that a snapshot leaves out are no change", () => {
  const codec = t.secret(t.omit(Login, ["pin"]));
  expect(diff(fromSnapshot(toSnapshot(codec)), codec)).toEqual({
    backward: "compatible",
    forward: "compatible",
    changes: [],
  });
});
