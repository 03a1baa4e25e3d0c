/** The most milliseconds that one reply may keep the event loop to itself. */
const TIME_SLICE = 5;

/**
 * Keeps a stream from starving the event loop. A producer that never waits for I/O, read by a
 * client that keeps up, would run as one endless chain of promises, and no other request would be
 * served. Call the returned function before each item, and await its result. It pauses only when a
 * timer is overdue, so a stream that waits anyway loses no time.
 */
export function createPacer(): () => Promise<void> | undefined {
  let timer: Promise<void> | undefined;
  let since = 0;
  return () => {
    if (timer) return Math.abs(Date.now() - since) < TIME_SLICE ? undefined : timer;
    since = Date.now();
    timer = new Promise((resolve) => setTimeout(() => resolve((timer = undefined))));
    return undefined;
  };
}
