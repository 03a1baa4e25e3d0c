import { StatusLine, type Screen } from "../shell/status-line.js";
import { pluralize } from "../shell/terminal.js";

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

/**
 * A line on a terminal that shows how far a stream has been read. Without a terminal it is silent.
 */
export class Progress extends StatusLine {
  private bytes = 0;

  constructor(
    private readonly total: number | undefined,
    screen?: Screen,
  ) {
    super(screen);
  }

  advance(bytes: number, items: number): void {
    this.bytes += bytes;
    this.update(() => progressLine(this.bytes, this.total, items));
  }
}
