import { installTwoway, type Project } from "@twoway/tools/installed";
import { expect } from "vitest";

export const ORDER = `import * as t from "twoway";
export const Order = t.object({ id: t.int64, status: t.enumOf(["open", "paid"]) });
export const Loose = t.object({ status: t.enumWithDefault(["open"], "other") });
export type Order = t.Infer<typeof Order>;
export const limit: number = 5;
`;

/** A project with `order.ts` and these files, whose command prints no colour unless a test asks. */
export async function projectWith(files: Record<string, string>): Promise<Project> {
  const project = await installTwoway();
  project.write({ "order.ts": ORDER, ...files });
  const plain = { FORCE_COLOR: undefined, NO_COLOR: undefined };
  return {
    ...project,
    twoway: (args, options) =>
      project.twoway(args, { ...options, env: { ...plain, ...options?.env } }),
  };
}

/** Asserts a wrong call: status 2, nothing on standard output, and this one line. */
export async function expectWrongCall(
  project: Project,
  args: string,
  message: string | RegExp,
): Promise<void> {
  const { status, stdout, stderr } = await project.twoway(args.split(" "));
  expect(stderr).toMatch(/^error: .*\n(Add --help.*\n)?$/);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
}
