/** Frees all garbage, so that none goes while memory is being measured. */
export function collectGarbage(): void {
  if (!globalThis.gc) throw new Error("Measuring memory needs node's --expose-gc");
  // The first pass only queues the buffers and external strings that the second frees.
  globalThis.gc();
  globalThis.gc();
}
