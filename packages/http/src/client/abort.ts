/** React Native's signals have neither `throwIfAborted` nor a `reason`. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  if (signal.reason !== undefined) throw signal.reason;
  throw Object.assign(new Error("The call was aborted."), { name: "AbortError" });
}
