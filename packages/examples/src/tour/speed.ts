import * as t from "twoway";
import { body, Order } from "./order.js";

export interface Speed {
  readonly bytes: number;
  /** Milliseconds for one call. */
  readonly twoway: number;
  readonly native: number;
}

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;

function time(call: () => unknown): number {
  const start = performance.now();
  call();
  return performance.now() - start;
}

/** Reads a list of different orders from bytes, the two readers taking turns. */
export function measureSpeed(count: number, rounds: number): Speed {
  const Orders = t.compile(t.array(Order));
  const first = t.parseOrThrow(Order, body);
  const orders = Array.from({ length: count }, (_, index) => ({
    ...first,
    id: first.id + BigInt(index),
    placedAt: new Date(first.placedAt.getTime() + index * 61_007),
    items: first.items.map((item) => ({ ...item, quantity: 1 + (index % 9) })),
  }));
  const bytes = t.stringifyBytes(Orders, orders);
  const decoder = new TextDecoder();
  const turns = Array.from({ length: rounds }, () => ({
    twoway: time(() => t.parseOrThrow(Orders, bytes)),
    native: time(() => JSON.parse(decoder.decode(bytes))),
  }));
  // The first half only warms the engine up.
  const warm = turns.slice(rounds >> 1);
  return {
    bytes: bytes.length,
    twoway: median(warm.map((turn) => turn.twoway)),
    native: median(warm.map((turn) => turn.native)),
  };
}
