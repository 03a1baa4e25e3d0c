import { inspect } from "node:util";
import * as t from "twoway";
import { body, damagedBody, Order } from "./order.js";
import { measureService, type ServiceSpeed } from "./service.js";
import { measureSpeed } from "./speed.js";

export interface TourOptions {
  readonly color?: boolean;
  /** How often each reader is timed. */
  readonly rounds?: number;
  /** Gives the figures of a service. The default starts processes that need the built package. */
  readonly service?: () => ServiceSpeed;
}

const ORDERS = 1000;

const count = (value: number): string => Math.round(value).toLocaleString("en-US");

function serviceTable(stages: ServiceSpeed["stages"]): string {
  const line = (label: string, ...cells: string[]) =>
    label.padEnd(18) + cells.map((cell) => cell.padStart(12)).join("");
  const row = (label: string, native: number, twoway: number) =>
    line(label, `${count(native)} ms`, `${count(twoway)} ms`, `${(twoway / native).toFixed(2)}×`);
  const total = (reader: "native" | "twoway") => stages.reduce((sum, one) => sum + one[reader], 0);
  return [
    line("requests", "JSON.parse", "t.parse"),
    ...stages.map(({ end, native, twoway }, stage) =>
      row(`${count((stages[stage - 1]?.end ?? 0) + 1)} to ${count(end)}`, native, twoway),
    ),
    row("all", total("native"), total("twoway")),
  ].join("\n");
}

/** Reads an order, writes it back, shows the mistakes in a damaged copy, and times the reading. */
export function runTour(
  print: (text: string) => void,
  { color = false, rounds = 300, service = measureService }: TourOptions = {},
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
    `5. A hot loop on this machine: reading ${count(ORDERS)} orders (${count(bytes / 1000)} kB)`,
    `JSON.parse  ${native.toFixed(2)} ms  checks nothing\n` +
      `t.parse     ${twoway.toFixed(2)} ms  checks everything, makes dates and exact ids`,
    `That is ${(twoway / native).toFixed(2)}× the time of JSON.parse.`,
  );

  const cold = service();
  step(
    `6. A cold service: ${cold.codecs} codecs, uneven traffic, ${(cold.bytes / 1000).toFixed(1)} kB a request`,
    "Each reader gets a fresh process, and nothing is compiled ahead. This is CPU time of all threads.",
    serviceTable(cold.stages),
  );

  print("\nThe codec is in packages/examples/src/tour/order.ts. For more figures: npm run bench");
}
