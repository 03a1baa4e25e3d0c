import { bestPeer, find, formatRatio } from "../harness/figures.js";
import type { Job, Measurement } from "../harness/suite.js";
import { parseBytes, stringifyBytes, throughput } from "../suites/throughput.js";
import type { Results } from "./results.js";

const COLOURS = { ours: "#1f6feb", peer: "#b6bec8", text: "#1f2328", faint: "#59636e" };
const LAYOUT = { labels: 150, panel: 410, bars: 250, top: 104, row: 30, bar: 10 };

/** A longer bar is cut off here, so that one outlier does not squeeze the rest. */
const LONGEST = 2;

const escape = (text: string): string =>
  text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const label = (x: number, y: number, text: string, style = ""): string =>
  `<text x="${x}" y="${y}" ${style}>${escape(text)}</text>`;

const box = (x: number, y: number, width: number, colour: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${LAYOUT.bar}" rx="2" fill="${colour}"/>`;

const lengthOf = (ratio: number): number =>
  Math.round((Math.min(ratio, LONGEST) / LONGEST) * LAYOUT.bars);

function bar(x: number, y: number, measurement: Measurement | undefined): string {
  if (measurement?.ratio === undefined) return "";
  const { ratio, contender, note } = measurement;
  const ours = contender === "twoway";
  const text = formatRatio(ratio) + (ours ? "" : ` ${contender}${note ? "*" : ""}`);
  const style = ours ? `font-weight="600" fill="${COLOURS.ours}"` : `fill="${COLOURS.faint}"`;
  const halo = 'font-size="11" stroke="#fff" stroke-width="3" paint-order="stroke"';
  return (
    box(x, y, lengthOf(ratio), ours ? COLOURS.ours : COLOURS.peer) +
    label(x + lengthOf(ratio) + 5, y + 9, text, `${style} ${halo}`)
  );
}

function panel(x: number, title: string, job: Job, all: Measurement[], rows: string[]): string[] {
  const native = x + lengthOf(1);
  const [top, bottom] = [LAYOUT.top - 6, LAYOUT.top + rows.length * LAYOUT.row - 4];
  return [
    label(x, top - 22, title, 'font-size="14" font-weight="600"'),
    label(native, top - 5, "native call", `text-anchor="middle" fill="${COLOURS.faint}"`),
    `<path d="M${native} ${top}V${bottom}" stroke="${COLOURS.faint}" stroke-dasharray="3 3"/>`,
    ...rows.map((workload, at) => {
      const y = LAYOUT.top + at * LAYOUT.row;
      return (
        bar(x, y, find(all, job.name, workload, "twoway")) +
        bar(x, y + LAYOUT.bar + 2, bestPeer(all, job, workload))
      );
    }),
  ];
}

/** Twoway beside the fastest peer on each workload, reading and writing bytes. */
export function drawChart(results: Results): string {
  const all = results.suites.find(({ suite }) => suite === throughput.name)?.measurements ?? [];
  const rows = throughput.workloads
    .filter(({ name, apart }) => !apart && find(all, parseBytes.name, name, "twoway")?.ratio)
    .map(({ name }) => name);
  if (rows.length === 0) throw new Error(`The chart needs results of the ${parseBytes.name} job`);

  const width = LAYOUT.labels + 2 * LAYOUT.panel;
  const height = LAYOUT.top + rows.length * LAYOUT.row + 34;
  const title = "Time as a share of the native call, which validates nothing. Shorter is faster.";
  const footer = `* Does less work: only checks, or writes without validating. Bars stop at ${LONGEST}×. Node ${results.node}, ${results.processor}.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img"`,
    ` font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12" fill="${COLOURS.text}">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    label(16, 26, title, 'font-size="15" font-weight="600"'),
    box(16, 39, 18, COLOURS.ours) + label(40, 48, "Twoway"),
    box(106, 39, 18, COLOURS.peer) + label(130, 48, "the fastest peer on that workload"),
    ...rows.map((name, at) =>
      label(LAYOUT.labels - 10, LAYOUT.top + at * LAYOUT.row + 15, name, 'text-anchor="end"'),
    ),
    ...panel(LAYOUT.labels, "parse from bytes", parseBytes, all, rows),
    ...panel(LAYOUT.labels + LAYOUT.panel, "stringifyBytes", stringifyBytes, all, rows),
    label(16, height - 12, footer, `font-size="11" fill="${COLOURS.faint}"`),
    "</svg>\n",
  ].join("\n");
}
