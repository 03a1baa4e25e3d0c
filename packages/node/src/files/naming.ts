// Whatever goes wrong with a file says which file.
import { fileURLToPath } from "node:url";
import { CodecError, type Issue, type Result } from "@twoway/core/internal";

/** The name of a file, from its path or its `file:` URL. */
export function nameOf(path: string | URL): string {
  // It is what an unset variable gives, and would pass for a config that is absent.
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

export function nameInResult<T>(result: Result<T>, file: string): Result<T> {
  if (!result.ok) return { ok: false, issues: inFile(result.issues, file) };
  return result.warnings ? { ...result, warnings: inFile(result.warnings, file) } : result;
}

/** Does `work`, and adds the file to an error of the codec or of the system. */
export async function nameInErrors<T>(
  verb: "read" | "write",
  file: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CodecError) throw new CodecError(inFile(error.issues, file));
    const { code, errno, syscall, message, cause } = Object(error) as NodeJS.ErrnoException;
    // One with a cause has been through here already.
    if (syscall === undefined || cause !== undefined) throw error;
    // The system's own message may name no file, or only the temporary one.
    const named = new Error(`cannot ${verb} ${file}: ${message}`, { cause: error });
    throw Object.assign(named, { code, errno, syscall, path: file });
  }
}
