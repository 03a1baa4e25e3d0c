import { randomBytes } from "node:crypto";
import { constants, type Stats } from "node:fs";
import { access, open, rename, rm, stat, writeFile, type FileHandle } from "node:fs/promises";
import { dirname, join } from "node:path";
import { codeOf, withFileInErrors } from "./file-errors.js";
import { enqueueWrite } from "./write-queue.js";

const ignore = (): void => undefined;

async function statOf(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

async function copyPermissions(handle: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may change a file's owner, but the owner may still set it to one of their own groups.
  await handle
    .chown(uid, gid)
    .catch(() => handle.chown(-1, gid))
    .catch(ignore);
  // After `chown`, which clears the set-id bits. Some file systems have no modes to set.
  await handle.chmod(mode & 0o7777).catch((error: unknown) => {
    if (!/^E(?:NOSYS|NOTSUP|PERM)$/.test(String(codeOf(error)))) throw error;
  });
}

/** Makes the rename durable. Failures are ignored: some systems cannot, and the rename is done. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, "r").catch(ignore);
  await handle?.sync().catch(ignore);
  await handle?.close();
}

/**
 * Atomically replaces the content of `target`, the file that `path` resolves to. Even after a
 * crash, it holds either all of the old bytes or all of the new.
 */
export async function replaceFile(path: string, target: string, bytes: Uint8Array): Promise<void> {
  const old = await statOf(path);
  // A device or a pipe is written to, and never replaced. For a folder this gives the right error.
  if (old && !old.isFile()) return writeFile(path, bytes);
  // A rename needs only the folder's permission, so it would replace a read-only file.
  if (old) await access(target, constants.W_OK);

  const temporary = join(dirname(target), `.twoway-${randomBytes(8).toString("hex")}.tmp`);
  const handle = await open(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      await handle.writeFile(bytes);
      if (old) await copyPermissions(handle, old);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(ignore);
    throw error;
  }
  await syncFolder(dirname(target));
}

/**
 * Writes a file atomically, after earlier writes to it. Follows links, and names the file in
 * errors.
 */
export function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return withFileInErrors("write", path, () =>
    enqueueWrite(path, (target) => replaceFile(path, target, bytes)),
  );
}
