const INTERVAL = 100;

export type Screen = Pick<NodeJS.WriteStream, "isTTY" | "columns"> & {
  write(text: string): unknown;
};

/** A line on a terminal that is overwritten as work goes on. Without a terminal it is silent. */
export class StatusLine {
  private drawnAt = -Infinity;
  private visible = false;

  constructor(private readonly screen: Screen = process.stderr) {}

  /** Shows a text, which must be safe for a terminal. */
  show(text: string): void {
    if (!this.screen.isTTY || process.env.TERM === "dumb") return;
    this.drawnAt = performance.now();
    this.visible = true;
    // A line that wraps could not be overwritten.
    this.screen.write(`\r${text.slice(0, (this.screen.columns || 80) - 1)}\x1b[K`);
  }

  /** As `show`, but at most ten times a second. */
  update(text: () => string): void {
    if (this.screen.isTTY && performance.now() - this.drawnAt >= INTERVAL) this.show(text());
  }

  /** Erases the line, so that other output can be printed. */
  clear(): void {
    if (this.visible) this.screen.write("\r\x1b[K");
    this.visible = false;
  }
}

/** Shows a text for as long as some work takes. */
export function whileShowing<T>(text: string, work: () => T): T {
  const status = new StatusLine();
  status.show(text);
  try {
    return work();
  } finally {
    status.clear();
  }
}
