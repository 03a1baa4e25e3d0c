import { expectError, expectType } from "tsd";
import * as t from "twoway";

const fields = { firstName: t.string };
class Person {
  firstName = "";
}

// A misspelt option is an error, even beside a good one.
expectError(t.object(fields, { naming: "snake_case", unknownKey: "reject" }));
expectError(t.classOf(Person, fields, { naming: "snake_case", unknownKey: "reject" }));
expectError(t.enumOf(["a"], { wire: { a: "A" }, ignorecase: true }));
expectError(t.enumWithDefault(["a"], "b", { wire: { a: "A" }, ignorecase: true }));
expectError(t.map(t.int, t.int, { as: "entries", ass: 1 }));

// The options are still inferred exactly, also where a generic function passes them on.
const snake = <const O extends t.ObjectOptions>(options: O) => t.object(fields, options);
expectType<{ first_name: string }>(t.encode(snake({ naming: "snake_case" }), { firstName: "" }));
expectType<{ first_name: string }>(
  t.encode(t.classOf(Person, fields, { naming: "snake_case" }), new Person()),
);

// A field that is no codec is an error beside a getter too.
const Tree = t.object({
  name: t.string,
  get children() {
    return t.array(Tree);
  },
});
expectType<string>(t.decodeOrThrow(Tree, {}).children[0]!.name);
expectError(
  t.object({
    email: t.email(),
    get children() {
      return t.array(Tree);
    },
  }),
);
