// Gets a release out of the git history. A shallow clone does not have it.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Files, listFiles } from "../files.js";
import { runOrThrow } from "../process.js";
import { root } from "../workspace.js";

const git = (...args: string[]): Promise<string> => runOrThrow("git", args, { cwd: root });

export const fileAt = (commit: string, path: string): Promise<string> =>
  git("show", `${commit}:${path}`);

async function filesAt(commit: string, places: string[], ending: string): Promise<Files> {
  const listed = await git("ls-tree", "-r", "--name-only", commit, ...places);
  const files: Files = {};
  for (const path of listed.split("\n").filter((path) => path.endsWith(ending))) {
    files[path] = await fileAt(commit, path);
  }
  return files;
}

/** The README and the pages under docs/, as they were. */
export const pagesAt = (commit: string): Promise<Files> =>
  filesAt(commit, ["README.md", "docs"], ".md");

export const typeTestsAt = (commit: string): Promise<Files> =>
  filesAt(commit, ["packages"], ".test-d.ts");

/** The package as npm builds it from a git URL, with the tools of its day. It is built only once. */
export async function tarballAt(commit: string): Promise<string> {
  const cache = join(root, ".cache", "releases");
  const tarball = join(cache, `${commit}.tgz`);
  if (existsSync(tarball)) return tarball;
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "packing-"));
  try {
    const url = `git+${pathToFileURL(join(root, "."))}#${commit}`;
    await runOrThrow("npm", ["pack", "--prefer-offline", "--pack-destination", folder, url], {
      cwd: folder,
    });
    renameSync(join(folder, listFiles(folder)[0]!), tarball);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return tarball;
}
