import { inspect } from "node:util";
import * as t from "twoway";
import { body, damagedBody, Order } from "./order.js";
import { measureSpeed } from "./speed.js";

export interface TourOptions {
  readonly color?: boolean;
  /** How often each reader is timed. */
  readonly rounds?: number;
}

const ORDERS = 1000;

/** Reads an order, writes it back, shows the mistakes in a damaged copy, and times the reading. */
export function runTour(
  print: (text: string) => void,
  { color = false, rounds = 300 }: TourOptions = {},
): void {
  function step(title: string, ...paragraphs: string[]): void {
    print(color ? `\n\u001b[1m${title}\u001b[0m\n` : `\n${title}\n`);
    print(paragraphs.join("\n\n").replace(/^(?=.)/gm, "  "));
  }

  step("1. An order arrives as JSON", body);

  const order = t.parseOrThrow(Order, body);
  step(
    "2. t.parse(Order, body) checks it and gives a typed value",
    inspect(order, { colors: color, depth: null }),
    `The id is exact. JSON.parse reads it as ${BigInt(JSON.parse(body).id)}.`,
  );

  step("3. t.stringify(Order, order) writes it back", t.stringify(Order, order));

  const damaged = t.parse(Order, damagedBody);
  if (damaged.ok) throw new Error("The damaged order was accepted");
  step(
    "4. In a damaged copy, every mistake is pointed at",
    t.formatIssues(damaged.issues, { source: damagedBody, color }),
  );

  const { bytes, twoway, native } = measureSpeed(ORDERS, rounds);
  step(
    `5. Reading ${ORDERS.toLocaleString("en-US")} orders (${Math.round(bytes / 1000)} kB) on this machine`,
    `JSON.parse  ${native.toFixed(2)} ms  checks nothing\n` +
      `t.parse     ${twoway.toFixed(2)} ms  checks everything, makes dates and exact ids`,
    `That is ${(twoway / native).toFixed(2)}× the time of JSON.parse.`,
  );

  print("\nThe codec is in packages/examples/src/tour/order.ts. For more figures: npm run bench");
}
