import { cpSync } from "node:fs";
import { basename } from "node:path";
import { scratchFolder } from "../../installed.js";
import { runOrThrow } from "../../process.js";
import { root } from "../../workspace.js";

/** A repository that holds the working tree, so that changes are tested before they are committed. */
export async function freshRepository(): Promise<string> {
  const cwd = scratchFolder();
  const ignored = ["node_modules", "dist", ".git", ".cache"];
  cpSync(root, cwd, { recursive: true, filter: (path) => !ignored.includes(basename(path)) });
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]]) {
    await runOrThrow("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd });
  }
  return cwd;
}
