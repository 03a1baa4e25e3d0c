import { pluralize } from "../shell/terminal.js";

const INTERVAL = 100;
const CELLS = 24;

function megabytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/** The progress bar as text. Without a total, as for a pipe, it shows only the counts. */
export function progressLine(bytes: number, total: number | undefined, items: number): string {
  const done = `${megabytes(bytes)}, ${pluralize(items, "item")}`;
  if (!total) return done;
  const share = Math.min(bytes / total, 1);
  const bar = "#".repeat(Math.floor(share * CELLS)).padEnd(CELLS, "-");
  return `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}% ${done}`;
}

type Screen = Pick<NodeJS.WriteStream, "isTTY" | "columns"> & { write(text: string): unknown };

/**
 * A line on a terminal that shows how far a stream has been read. Without a terminal it is silent.
 */
export class Progress {
  private bytes = 0;
  private drawnAt = -Infinity;
  private visible = false;

  constructor(
    private readonly total: number | undefined,
    private readonly screen: Screen = process.stderr,
  ) {}

  advance(bytes: number, items: number): void {
    this.bytes += bytes;
    const now = performance.now();
    if (!this.screen.isTTY || process.env.TERM === "dumb" || now - this.drawnAt < INTERVAL) return;
    this.drawnAt = now;
    this.visible = true;
    // A line that wraps could not be overwritten.
    const line = progressLine(this.bytes, this.total, items).slice(
      0,
      (this.screen.columns || 80) - 1,
    );
    this.screen.write(`\r${line}\x1b[K`);
  }

  /** Erases the line, so that other output can be printed. */
  clear(): void {
    if (this.visible) this.screen.write("\r\x1b[K");
    this.visible = false;
  }
}
