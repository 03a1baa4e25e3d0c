// The codecs that `twoway generate` writes for Stripe's API, with Stripe's own example of each resource.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { dataPath } from "@twoway/tools/data-path";
import { transformSync } from "esbuild";
import { writeGenerated } from "../harness/generated.js";
import { cachePath, commandOf } from "../harness/places.js";
import { quote } from "../shapes/dialect.js";
import type { Application } from "./application.js";

/** Its example lacks a key that Stripe's document requires. */
const INVALID = "treasury.outbound_payment";

const exportName = (resource: string): string =>
  resource.replace(/(?:^|[._])(.)/g, (_, letter: string) => letter.toUpperCase());

function generatedModule(twoway: string): string {
  const out = cachePath("generate", "stripe-service.ts");
  mkdirSync(cachePath("generate"), { recursive: true });
  const document = dataPath("apis", "stripe/spec3.yaml");
  const command = [commandOf(twoway, "twoway"), "generate", document, "--contract", "-o", out];
  execFileSync(process.execPath, command, { stdio: "pipe" });
  return transformSync(readFileSync(out, "utf8"), { loader: "ts" }).code;
}

/** `twoway` is the folder of the copy that generates the codecs. */
export function stripeApplication(twoway: string): Application {
  const source = generatedModule(twoway);
  const { resources } = JSON.parse(readFileSync(dataPath("apis", "stripe/fixtures3.json"), "utf8"));
  const examples = Object.entries<object>(resources).filter(
    ([name]) => name !== INVALID && source.includes(`export const ${exportName(name)} =`),
  );
  return {
    routes: examples.map(([, example]) => ({
      texts: [JSON.stringify(example)],
      damaged: JSON.stringify({ ...example, id: [], object: [] }),
    })),
    definitionsOf({ imports }) {
      const [, name, entry] = /"([^"/]+)(.*)"/.exec(imports) ?? [];
      if (!name) return { declarations: "", schemas: examples.map(() => "null") };
      const linked = source
        .replace('from "twoway"', `from "${name}${entry}"`)
        .replace('from "twoway/http"', `from "${name}/http"`);
      return {
        declarations: `import * as api from ${quote(pathToFileURL(writeGenerated("stripe", linked)))};`,
        schemas: examples.map(([resource]) => `api.${exportName(resource)}`),
      };
    },
  };
}
