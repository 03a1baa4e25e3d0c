import { preview } from "vite";

export interface ServedSite {
  /** Ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a built site to this machine only. */
export async function serveSite(folder: string, port: number): Promise<ServedSite> {
  const server = await preview({
    configFile: false,
    appType: "mpa",
    build: { outDir: folder },
    preview: { host: "127.0.0.1", port },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
