/** What a stream is read from: a `ReadableStream`, a Node stream, or any iterable, sync or async. */
export type StreamSource<T> = ReadableStream<T> | AsyncIterable<T> | Iterable<T>;

type Step<T> = { done?: boolean; value?: T | undefined };

interface Opened<T> {
  next(): Step<T> | Promise<Step<T>>;
  cancel(reason: unknown): unknown;
  release?(): void;
}

function open<T>(source: StreamSource<T>): Opened<T> {
  // Not every browser can iterate a `ReadableStream`, and only a reader can cancel during a read.
  if ("getReader" in source) {
    const reader = source.getReader();
    return {
      next: () => reader.read(),
      cancel: (reason) => reader.cancel(reason),
      release: () => reader.releaseLock(),
    };
  }
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return { next: () => iterator.next(), cancel: () => iterator.return?.() };
}

/** Reads from any kind of source. It opens the source on first use, and closes it once. */
export class SourceReader<T> {
  /** Whether the source gives its values without waiting. */
  readonly sync: boolean;
  /** Whether it has ended, failed or been cancelled. */
  closed = false;
  private opened: Opened<T> | undefined = undefined;
  private waiting = false;

  constructor(
    private readonly source: StreamSource<T>,
    where: string,
  ) {
    const object = typeof source === "object" && (source as unknown) !== null ? source : {};
    this.sync = !("getReader" in object || Symbol.asyncIterator in object);
    if (this.sync && !(Symbol.iterator in object)) {
      throw new TypeError(`${where}: expected a ReadableStream or an iterable, sync or async`);
    }
  }

  /** The next step of a `sync` source. */
  nextNow(): Step<T> {
    this.closed = true;
    const step = (this.opened ??= open(this.source)).next() as Step<T>;
    this.closed = !!step.done;
    return step;
  }

  async next(): Promise<Step<T>> {
    let step: Step<T> = { done: true };
    if (this.closed) return step;
    this.waiting = true;
    try {
      return (step = await (this.opened ??= open(this.source)).next());
    } catch (error) {
      // Cancelling may make a pending read fail, and that error is ignored.
      if (this.closed as boolean) return step;
      throw error;
    } finally {
      this.waiting = false;
      if (step.done) {
        this.closed = true;
        this.opened?.release?.();
      }
    }
  }

  async cancel(reason?: unknown): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    const { source, waiting } = this;
    // Returning a Node stream's iterator does nothing before the first read, and blocks on a
    // pending one.
    if ((waiting || !this.opened) && "destroy" in source && typeof source.destroy === "function") {
      (source.destroy as () => void)();
      return;
    }
    const opened = (this.opened ??= open(source));
    try {
      await opened.cancel(reason);
    } catch {
      // Everything needed has been read, so a failure to cancel is ignored.
    }
    opened.release?.();
  }
}

/** Calls `cancel` when the loop is left. A generator alone would not, before its first step or during a read. */
export function cancelOnReturn<T>(
  steps: AsyncGenerator<T, undefined>,
  cancel: () => Promise<void>,
): AsyncIterableIterator<T> {
  return {
    next: () => steps.next(),
    async return() {
      await cancel();
      return steps.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
