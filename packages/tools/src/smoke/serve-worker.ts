import { Miniflare } from "miniflare";
import { onTestFinished } from "vitest";
import { browserBundle } from "../bundle-size.js";

/** Bundles a worker as wrangler does, and serves it with workerd until the test ends. Gives its URL. */
export async function serveWorker(program: string, folder: string): Promise<string> {
  const conditions = ["workerd", "worker", "browser"];
  const contents = await browserBundle(program, folder, { conditions });
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.js", contents }],
    compatibilityDate: "2025-09-01",
    host: "127.0.0.1",
    // Otherwise it fetches sample request metadata from Cloudflare.
    cf: false,
  });
  onTestFinished(() => miniflare.dispose());
  return (await miniflare.ready).origin;
}
