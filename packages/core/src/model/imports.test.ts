import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

const source = new URL("../", import.meta.url);
const isInModel = (file: string): boolean => file.startsWith("model/");

/** The files of this package that a file loads. An import of types alone loads nothing. */
function importsOf(file: string): string[] {
  const text = readFileSync(new URL(file, source), "utf8");
  return Array.from(
    text.matchAll(/^(?:import|export) (?!type )[^;]*? from "(\.[^"]+)\.js";/gm),
    ([, path]) => posix.join(posix.dirname(file), `${path}.ts`),
  );
}

/** The chains of imports that lead from the model back into it, or from a file to itself. */
function circles(): string[] {
  const found: string[] = [];
  const done = new Set<string>();
  function visit(file: string, trail: readonly string[]): void {
    const comesBack = isInModel(file) && !trail.every(isInModel);
    if (comesBack || trail.includes(file)) found.push([...trail, file].join(" > "));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const name of readdirSync(new URL("model/", source)))
    if (!name.includes(".test")) visit(`model/${name}`, []);
  return found;
}

it("nothing that the model loads leads back to it", () => {
  expect(importsOf("model/define.ts")).toContain("issues/describe-value.ts");
  expect(circles()).toEqual([]);
});
