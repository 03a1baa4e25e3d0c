// Judges the claims of a released page. It overlooks the wording of messages, and goes on after a
// claim that fails, since some are known to have changed.
import { writeSync } from "node:fs";
import { Checker as StrictChecker } from "../docs/checker.js";

/** The process reports on this line of its standard output which claims failed, and how. */
export const REPORT_PREFIX = "Failed claims: ";

/** The members of an issue, a problem or an error that hold words for people. */
const WORDING = ["message", "expected", "received", "detail", "reason", "summary"];
const WORDING_IN_JSON = new RegExp(`("(?:${WORDING.join("|")})": ?)"(?:[^"\\\\]|\\\\.)*"`, "g");
/** A line that `formatIssues` prints: a path, and then the message. */
const WORDING_AFTER_PATH = /^( *\$\S*: ).*$/gm;
/** What an engine throws at a program whose library has lost something. */
const CRASH = /is not (a function|a constructor|defined|iterable)|Cannot read properties/;

function withoutWording(value: unknown): unknown {
  if (typeof value === "string") {
    return value.replace(WORDING_IN_JSON, '$1"…"').replace(WORDING_AFTER_PATH, "$1…");
  }
  if (Array.isArray(value)) return value.map(withoutWording);
  if (typeof value !== "object" || value === null) return value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  // Other data may have a `message` too, which is no wording of ours.
  const isReport = "code" in value || "status" in value || "path" in value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      isReport && WORDING.includes(key) ? typeof member : withoutWording(member),
    ]),
  );
}

export class Checker extends StrictChecker {
  private readonly failures: Record<number, string> = {};

  override equal<T>(line: number, actual: T, expected: unknown): T {
    this.note(line, () => super.equal(line, withoutWording(actual), withoutWording(expected)));
    return actual;
  }

  override threw(line: number, text: string, thrown: readonly unknown[]): void {
    const isCrash = thrown[0] instanceof Error && CRASH.test(thrown[0].message);
    this.note(line, () => super.threw(line, isCrash ? text : "", thrown));
  }

  override endBlock(line: number, output: string | undefined): void {
    this.note(line, () => super.endBlock(line, output));
  }

  protected override compareOutput(logged: string, claimed: string): void {
    super.compareOutput(withoutWording(logged) as string, withoutWording(claimed) as string);
  }

  override endPage(): void {
    super.endPage();
    writeSync(1, `\n${REPORT_PREFIX}${JSON.stringify(this.failures)}\n`);
  }

  private note(line: number, check: () => void): void {
    try {
      check();
    } catch (error) {
      this.failures[line] = (error as Error).message;
    }
  }
}
