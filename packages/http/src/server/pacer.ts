/** The most milliseconds that one reply may keep the event loop to itself. */
const SLICE = 5;

/**
 * A source that never waits for I/O, read by a client that keeps up, would run as one endless chain
 * of promises, and no other request would be served. Await this function's result before each item.
 * It holds the loop back only when a timer is overdue, so a stream that waits anyway loses no time.
 */
export function createPacer(): () => Promise<void> | undefined {
  let timer: Promise<void> | undefined;
  let since = 0;
  return () => {
    if (timer) return Math.abs(Date.now() - since) < SLICE ? undefined : timer;
    since = Date.now();
    timer = new Promise((resolve) => setTimeout(() => resolve((timer = undefined))));
    return undefined;
  };
}
