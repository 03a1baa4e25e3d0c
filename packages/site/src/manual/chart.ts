import { sectionOf, tableIn } from "@twoway/tools/docs/contents";

const SECTION = "In a service";
const JOBS = ["Read", "Write"];

/** One library in one stage: its times for reading and writing, as the table spells them. */
interface Entry {
  readonly library: string;
  readonly times: readonly string[];
}

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"{]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const plain = (cell: string): string => cell.replaceAll("**", "").replaceAll("\\*", "*");

function timesIn(cell: string): string[] {
  const times = /^(\d+(?:\.\d+)?)×?, (\d+(?:\.\d+)?)×?$/.exec(plain(cell));
  if (times) return times.slice(1);
  throw new Error(
    `The chart needs two figures, such as "0.8, 1.1", in each cell under "${SECTION}" in docs/performance.md, not "${cell}"`,
  );
}

function stageHtml(requests: string, entries: readonly Entry[]): string {
  const longest = Math.max(1, ...entries.flatMap(({ times }) => times.map(Number)));
  const width = (time: number): string => `${((time / longest) * 100).toFixed(1)}%`;
  const jobs = JOBS.map((job, index) => {
    const rows = entries.map(
      ({ library, times }, place) =>
        `<div class="chart-row${place === 0 ? " chart-ours" : ""}"><span>${escapeHtml(library)}</span>` +
        `<span class="chart-track"><span class="chart-bar" style="width:${width(Number(times[index]))}"></span></span>` +
        `<span>${times[index]}×</span></div>`,
    );
    return `<div class="chart-job">${job}</div>${rows.join("")}`;
  });
  const title = escapeHtml(`${requests.charAt(0).toUpperCase()}${requests.slice(1)} requests`);
  return `<div class="chart-stage" style="--native:${width(1)}"><strong>${title}</strong>${jobs.join("")}</div>`;
}

/**
 * Draws the first workload in the service table of the page on performance, as HTML bars. The table's
 * columns are the workload, the stage, Twoway in several set-ups, of which the first is drawn, and the peers.
 */
export function serviceChart(performancePage: string): string {
  const section = sectionOf(performancePage, SECTION);
  const [header = [], ...rows] = tableIn(section);
  const isPeer = (name: string, column: number): boolean =>
    column > 2 && !/\b(node|eval|twoway)\b/i.test(name);
  const nextWorkload = rows.findIndex(([workload], index) => index > 0 && workload !== "");

  const stages = rows.slice(0, nextWorkload === -1 ? undefined : nextWorkload).map((row) => {
    const peers = header.flatMap((name, column) =>
      isPeer(name, column) ? { library: plain(name), times: timesIn(row[column] ?? "") } : [],
    );
    return stageHtml(row[1]!, [{ library: "Twoway", times: timesIn(row[2] ?? "") }, ...peers]);
  });
  const footnote = /^\\\*[^.]*\./m.exec(section)?.[0] ?? "";
  const caption = `${header[0]}: ${rows[0]![0]}. ${header[2]}. Each stage has its own scale. ${footnote}`;
  return (
    `<figure class="chart"><div class="chart-stages">${stages.join("")}</div>` +
    `<figcaption>${escapeHtml(plain(caption).trim())}</figcaption></figure>\n`
  );
}
