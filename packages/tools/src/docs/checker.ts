import assert from "node:assert/strict";
import { format } from "node:util";

const LOGGERS = ["log", "info", "warn", "error"] as const;

/** Checks a page's claims while its examples run. It takes over the console until the page ends. */
export class Checker {
  private readonly unreached: Set<number>;
  private readonly realConsole = { ...console };
  private logged: string[] = [];

  constructor(claimLines: readonly number[]) {
    this.unreached = new Set(claimLines);
    for (const name of LOGGERS) console[name] = (...values) => this.logged.push(format(...values));
  }

  equal<T>(line: number, actual: T, expected: unknown): T {
    this.unreached.delete(line);
    atLine(line, () => assert.deepEqual(actual, expected));
    return actual;
  }

  threw(line: number, text: string, thrown: readonly unknown[]): void {
    this.unreached.delete(line);
    atLine(line, () => {
      assert.ok(thrown.length > 0, "nothing was thrown");
      const message = thrown[0] instanceof Error ? thrown[0].message : String(thrown[0]);
      assert.ok(message.includes(text), `expected "${text}" in this message: ${message}`);
    });
  }

  endBlock(line: number, output: string | undefined): void {
    const logged = this.logged.join("\n");
    this.logged = [];
    if (output !== undefined) atLine(line, () => this.compareOutput(tidy(logged), tidy(output)));
  }

  protected compareOutput(logged: string, claimed: string): void {
    assert.equal(logged, claimed);
  }

  endPage(): void {
    for (const name of LOGGERS) console[name] = this.realConsole[name];
    for (const line of this.unreached)
      throw new Error(`Line ${line}: this claim was never reached`);
  }
}

function atLine(line: number, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (error instanceof Error) error.message = `Line ${line}: ${error.message}`;
    throw error;
  }
}

/** Spaces at the end of a line cannot be seen on a page, and formatters remove them. */
function tidy(text: string): string {
  return text.replace(/ +$/gm, "").trimEnd();
}
