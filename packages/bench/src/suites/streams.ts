import { deepStrictEqual } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { builtCopies, noEvalCopy } from "../contenders/twoway.js";
import type { Contender } from "../contenders/contender.js";
import { atMost, find, formatBytes, quotient } from "../harness/figures.js";
import { writeGenerated } from "../harness/generated.js";
import { takeTurns } from "../harness/race.js";
import { takesPart, type Job, type Suite } from "../harness/suite.js";
import { printShapes } from "../shapes/dialect.js";
import { makeOrders, Orders } from "../workloads/orders.js";

const Order = Orders.kind === "array" ? Orders.inner : Orders;
const WORKLOAD = "orders-array";
const PEERS = ["@streamparser/json", "stream-json"] as const;
const GIGABYTE = 1e9;
/** The slow contenders read this share of the size, and their time is scaled up. */
const SHARE = 1 / 20;

const time: Job = {
  name: "stream",
  title: "read an array in 64 KiB chunks, for each GB, against @streamparser/json",
  unit: "ms",
  baseline: PEERS[0],
};
const memory: Job = {
  name: "stream-memory",
  title: "the most resident memory while reading it",
  unit: "bytes",
  baseline: PEERS[0],
};

/** `source` defines `read(chunks, take)`, which hands each item to `take`. */
interface Reader {
  readonly contender: string;
  readonly source: string;
  readonly share: number;
}

const peers: Reader[] = [
  {
    contender: PEERS[0],
    share: SHARE,
    source: `import { JSONParser } from "@streamparser/json";
async function read(chunks, take) {
  const parser = new JSONParser({ paths: ["$.*"], keepStack: false });
  parser.onValue = ({ value }) => take(value);
  for await (const chunk of chunks) parser.write(chunk);
}`,
  },
  {
    contender: PEERS[1],
    share: SHARE,
    source: `import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { streamArray } from "stream-json/streamers/stream-array.js";
function read(chunks, take) {
  const items = streamArray.withParserAsStream({ streamValues: false });
  items.on("data", ({ value }) => take(value));
  return pipeline(Readable.from(chunks, { objectMode: false }), items);
}`,
  },
];

function ours({ name, imports, dialect }: Contender, share: number): Reader {
  const { declarations, schemas } = printShapes(dialect!, [Order]);
  const source = `${imports}
${declarations}
const codec = ${schemas.join()};
async function read(chunks, take) {
  for await (const result of t.parseStream(codec, chunks)) {
    if (!result.ok) throw new Error(t.formatIssues(result.issues));
    take(result.value);
  }
}`;
  return { contender: name, source, share };
}

/** Runs a reader in a new process, on orders that are repeated as it reads until `size` is reached. */
function run({ contender, source }: Reader, size: number): { ms: number; rss: number } {
  const orders = makeOrders(2000);
  const items = JSON.stringify(orders).slice(1, -1);
  const copies = Math.ceil(size / (Buffer.byteLength(items) + 1));
  const data = writeGenerated("stream-items", `// ${items}`);
  const program = writeGenerated(
    `stream-${contender.replace(/\W/g, "")}`,
    `import { readFileSync } from "node:fs";
${source}
const block = readFileSync(new URL(${JSON.stringify(pathToFileURL(data))})).subarray(2);
let rss = 0, bytes = 0, count = 0, last;
async function* chunks() {
  for (let copy = 0; copy < ${copies}; copy++) {
    block[0] = copy ? 44 : 91;
    for (let at = 0; at < block.length; at += 65536) yield Buffer.from(block.subarray(at, at + 65536));
    bytes += block.length;
    rss = Math.max(rss, process.memoryUsage.rss());
  }
  yield Buffer.from("]");
}
const start = performance.now();
await read(chunks(), (item) => { count++; last = item; });
console.log(JSON.stringify({ ms: ((performance.now() - start) / bytes) * ${GIGABYTE}, rss, count, last }));`,
  );
  const output = execFileSync(process.execPath, [program], { encoding: "utf8" });
  const { ms, rss, ...read }: { ms: number; rss: number } = JSON.parse(output);
  deepStrictEqual(read, { count: copies * orders.length, last: orders.at(-1) });
  return { ms, rss };
}

export const streams: Suite = {
  name: "streams",
  jobs: [time, memory],
  workloads: [{ name: WORKLOAD }],
  async measure(workload, jobs, settings) {
    const whole = settings.quick ? GIGABYTE / 5 : GIGABYTE;
    const copies = builtCopies(settings, ".", "plain").map((copy) => ours(copy, 1));
    const players = [...peers, ...copies, ours(noEvalCopy(settings), SHARE)]
      .filter(({ contender }) => takesPart(settings, time, contender))
      .map((reader) => {
        const { contender, share } = reader;
        const size = `reads ${formatBytes(whole * share)}`;
        const note = peers.includes(reader) ? `does not validate; ${size}` : size;
        const peaks: number[] = [];
        const turn = () => {
          const { ms, rss } = run(reader, whole * share);
          peaks.push(rss);
          return ms;
        };
        return { contender, note, turn, peaks };
      });
    const rounds = settings.quick ? 1 : Math.min(settings.rounds, 3);
    const times = await takeTurns(time, workload, players, rounds);
    const highest = players.map((player) => ({ ...player, turn: () => Math.max(...player.peaks) }));
    const all = [...times, ...(await takeTurns(memory, workload, highest, 1))];
    return all.filter(({ job }) => jobs.some(({ name }) => name === job));
  },
  targets(all) {
    const ratioOf = (contender: string) => find(all, time.name, WORKLOAD, contender)?.ratio;
    const [first, second] = PEERS.map(ratioOf);
    const faster = first && second && Math.min(first, second);
    const peak = find(all, memory.name, WORKLOAD, "twoway")?.value;
    return [
      atMost("parseStream, against the faster peer", quotient(ratioOf("twoway"), faster), 1 / 3),
      atMost("parseStream, resident memory", peak, 150e6, formatBytes),
    ];
  },
};
