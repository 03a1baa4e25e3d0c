import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createFormControl } from "react-hook-form";
import * as t from "twoway";
import { describe, expect, it } from "vitest";

const Trip = t
  .object({
    travellers: t.array(t.object({ email: t.string.with(t.trim(), t.email("Enter an address")) })),
    from: t.date,
    to: t.rename("until", t.date),
  })
  .with(
    t.refine(({ from, to }) => from <= to, {
      fields: ["from", "to"],
      path: ["to"],
      message: "Too early",
    }),
  );

async function submit(schema, defaultValues) {
  const form = createFormControl({ resolver: standardSchemaResolver(schema), defaultValues });
  const unsubscribe = form.subscribe({ formState: { errors: true }, callback() {} });
  let outcome;
  await form.handleSubmit(
    (values) => (outcome = { values }),
    (errors) => (outcome = { errors }),
  )();
  unsubscribe();
  return outcome;
}

describe("react-hook-form's standard resolver", () => {
  it("validates typed form state, with errors under property names", async () => {
    const state = { travellers: [{ email: "ada" }], from: new Date(9), to: new Date(1) };
    expect(await submit(t.validator(Trip), state)).toMatchObject({
      errors: {
        travellers: [{ email: { message: "Enter an address" } }],
        to: { message: "Too early" },
      },
    });
  });

  it("decodes form state that is text, and submits the typed value", async () => {
    const at = "2031-03-09T08:15:30Z";
    expect(
      await submit(Trip, { travellers: [{ email: " ada@example.com " }], from: at, until: at }),
    ).toEqual({
      values: { travellers: [{ email: "ada@example.com" }], from: new Date(at), to: new Date(at) },
    });
  });
});
