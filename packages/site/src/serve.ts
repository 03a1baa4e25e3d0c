import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "@twoway/tools/files";
import { preview, type Connect } from "vite";

export interface ServedSite {
  /** Ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Does what a static host would: adds the slash to `/playground`, and has a page for a wrong address. */
function fallback(folder: string): Connect.NextHandleFunction {
  return ({ url = "/" }, response, next) => {
    const path = url.split("?", 1)[0]!;
    if (path === "/playground") response.writeHead(302, { location: "/playground/" }).end();
    else if (existsSync(join(folder, path))) next();
    else response.writeHead(404, { "content-type": "text/html" }).end(readText(folder, "404.html"));
  };
}

/** Serves a built site to this machine only. */
export async function serveSite(folder: string, port: number): Promise<ServedSite> {
  const server = await preview({
    configFile: false,
    appType: "mpa",
    build: { outDir: folder },
    preview: { host: "127.0.0.1", port },
    plugins: [
      {
        name: "fallback",
        // The function that this hook returns runs after Vite has added its handler for files.
        configurePreviewServer:
          ({ middlewares }) =>
          () =>
            void middlewares.use(fallback(folder)),
      },
    ],
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
