// Usage: node service-process.js twoway|native REQUESTS...
// A service in small: it reads requests for 200 different codecs, the nth of which gets about 1/n
// of the busiest one's traffic. At each count of requests it notes the CPU time of all threads.
// This is plain JavaScript, so that no loader's work is counted.
import { deepStrictEqual } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { setImmediate as nextTurn } from "node:timers/promises";
import * as t from "twoway";

const CODECS = 200;
const NOUNS = "order user item price note city stock offer route owner batch claim".split(" ");
const STATES = ["open", "paid", "shipped", "cancelled"];

let seed = 1;
/** A whole number from 0 up to but not including `limit`. Every process draws the same ones. */
function below(limit) {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}
const pick = (choices) => choices[below(choices.length)];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const words = (count) => times(count, () => pick(NOUNS)).join(" ");

/** The end of a key, its codec, and a maker of values. */
const FIELDS = [
  ["Id", t.int, () => below(10_000_000)],
  ["Count", t.int.with(t.min(0)), () => below(100)],
  ["Total", t.number, () => below(100_000) / 100],
  ["Name", t.string, () => words(2)],
  ["Text", t.string.with(t.maxLength(500)), () => words(3 + below(8))],
  ["Code", t.nullable(t.string), () => (below(3) ? below(2 ** 30).toString(16) : null)],
  ["Label", t.optional(t.string), () => (below(2) ? words(1) : undefined)],
  ["State", t.enumOf(STATES), () => pick(STATES)],
  ["Done", t.boolean, () => below(2) === 0],
  ["Tags", t.array(t.string), () => times(below(4), () => words(1))],
];

function randomObject(extraFields = []) {
  const scalars = times(5 + below(6), () => pick(FIELDS));
  const fields = [...scalars, ...extraFields].map(([end, ...rest]) => [pick(NOUNS) + end, ...rest]);
  return [
    t.object(Object.fromEntries(fields.map(([key, codec]) => [key, codec]))),
    () => Object.fromEntries(fields.map(([key, , make]) => [key, make()])),
  ];
}

const routes = times(CODECS, () => {
  const [row, makeRow] = randomObject();
  const [codec, make] = randomObject([
    ["Details", ...randomObject()],
    ["Rows", t.array(row), () => times(8 + below(8), makeRow)],
  ]);
  return { codec, bodies: times(4, () => Buffer.from(JSON.stringify(make()))) };
});

const [reader, ...stageEnds] = process.argv.slice(2);
const shares = routes.flatMap((route, index) => times(Math.round(1000 / (index + 1)), () => route));
const read =
  reader === "twoway"
    ? (codec, body) => t.parseOrThrow(codec, body)
    : (_, body) => JSON.parse(body.toString());

const milliseconds = [];
let served = 0;
for (const end of stageEnds.map(Number)) {
  const start = process.cpuUsage();
  for (; served < end; served++) {
    const { codec, bodies } = pick(shares);
    read(codec, pick(bodies));
    if (served % 50 === 0) await nextTurn();
  }
  const { user, system } = process.cpuUsage(start);
  milliseconds.push((user + system) / 1000);
}

// The check comes last, so that it warms nothing up.
for (const { codec, bodies } of routes) {
  deepStrictEqual(read(codec, bodies[0]), JSON.parse(bodies[0].toString()));
}
const bodies = routes.flatMap((route) => route.bodies);
const bytes = Buffer.concat(bodies).length / bodies.length;
console.log(JSON.stringify({ codecs: CODECS, bytes, milliseconds }));
