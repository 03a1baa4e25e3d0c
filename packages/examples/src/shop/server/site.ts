// The page, its script and the OpenAPI document, beside the API.
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { toOpenApi } from "twoway/http";
import { toNodeListener } from "twoway/node";
import { api } from "../shared/api.js";

/** With no `unsafe-eval`: in a browser, Twoway generates no code. */
const POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

const pageFile = (name: string) => fileURLToPath(new URL(`../page/${name}`, import.meta.url));

async function bundleScript(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [pageFile("main.tsx")],
    bundle: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    write: false,
    // This checkout's tsconfig would lead `twoway` to its source, and not to the package.
    tsconfigRaw: "{}",
  });
  return outputFiles.map((file) => file.text).join("");
}

export async function createSite(
  handler: (request: Request) => Promise<Response>,
): Promise<Server> {
  const document = toOpenApi(api, { title: "Corner Shop", version: "1.0.0" });
  const files = new Map<string | undefined, [type: string, content: string | Buffer]>([
    ["/", ["text/html", await readFile(pageFile("index.html"))]],
    ["/style.css", ["text/css", await readFile(pageFile("style.css"))]],
    ["/icon.svg", ["image/svg+xml", await readFile(pageFile("icon.svg"))]],
    ["/main.js", ["text/javascript", await bundleScript()]],
    ["/openapi.json", ["application/json", JSON.stringify(document, null, 2)]],
  ]);
  const listener = toNodeListener(handler);
  return createServer((request, response) => {
    response.setHeader("content-security-policy", POLICY);
    response.setHeader("x-content-type-options", "nosniff");
    const file = files.get(request.url?.split("?")[0]);
    if (!file) return listener(request, response);
    return response.setHeader("content-type", `${file[0]}; charset=utf-8`).end(file[1]);
  });
}
