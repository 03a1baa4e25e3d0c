// Adds the file's name to issues and errors.
import { fileURLToPath } from "node:url";
import { CodecError, type Issue, type Result } from "@twoway/core/internal";

/** The name of a file, from its path or its `file:` URL. */
export function nameOf(path: string | URL): string {
  // An unset variable gives an empty path, which would otherwise read as an absent config.
  if (path === "") throw new TypeError("expected the path of a file, got an empty string");
  return typeof path === "string" ? path : fileURLToPath(path);
}

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

function inFile(issues: readonly Issue[], file: string): Issue[] {
  return issues.map((issue) => ({
    ...issue,
    message: `${issue.message} (in ${file})`,
    params: { ...issue.params, file },
  }));
}

export function withFileInResult<T>(result: Result<T>, file: string): Result<T> {
  if (!result.ok) return { ok: false, issues: inFile(result.issues, file) };
  return result.warnings ? { ...result, warnings: inFile(result.warnings, file) } : result;
}

/** Runs `work`, and adds the file's name to any codec error or system error. */
export async function withFileInErrors<T>(
  verb: "read" | "write",
  file: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CodecError) throw new CodecError(inFile(error.issues, file));
    const { code, errno, syscall, message, cause } = Object(error) as NodeJS.ErrnoException;
    // An error with a cause has already been wrapped by this function.
    if (syscall === undefined || cause !== undefined) throw error;
    // The system's own message may name no file, or only the temporary one.
    const named = new Error(`cannot ${verb} ${file}: ${message}`, { cause: error });
    throw Object.assign(named, { code, errno, syscall, path: file });
  }
}
