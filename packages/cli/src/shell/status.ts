export const SUCCESS = 0;
/** The data is invalid, or a change breaks something. */
export const REFUSED = 1;
/** The command could not do its job: a wrong argument, a missing file, a module that throws. */
export const USAGE_ERROR = 2;

export type Status = typeof SUCCESS | typeof REFUSED | typeof USAGE_ERROR;

/** Ends the command with one message and no stack trace. The message is escaped when printed. */
export class Failure extends Error {
  /** `details` are printed below the message as they are, so they must be safe for a terminal. */
  constructor(
    message: string,
    readonly status: Status = USAGE_ERROR,
    readonly details: string = "",
  ) {
    super(message);
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** The message of whatever was thrown, on one line. */
export function reasonOf(thrown: unknown): string {
  try {
    const { message = thrown } = Object(thrown) as { message?: unknown };
    const [text = ""] = String(message).split(/\n\s*(?:Require stack:|at .*:\d+:\d+)/, 1);
    return text.trim().replace(/\s*\n\s*/g, " ") || "no reason given";
  } catch {
    return "a value that cannot be printed";
  }
}

/** The failure to read or write a file. */
export function fileFailure(verb: "read" | "write", file: string, thrown: unknown): Failure {
  const { code = "" } = Object(thrown) as { code?: string };
  return new Failure(`cannot ${verb} ${file}: ${SYSTEM_ERRORS[code] ?? reasonOf(thrown)}`);
}
