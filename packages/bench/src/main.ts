import { readCommand, usage } from "./harness/command-line.js";
import { cachePath } from "./harness/places.js";
import { runSuite } from "./harness/run.js";
import { messageOf, type Settings } from "./harness/suite.js";
import { drawChart } from "./report/chart.js";
import { emptyResults, readResults, writeOutput, type Results } from "./report/results.js";
import { formatSuite, formatTargets } from "./report/tables.js";
import { suites } from "./suites/index.js";

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text}`);
}

async function measure(settings: Settings): Promise<Results> {
  const results = emptyResults();
  console.log(`Node ${results.node}, ${results.processor}. Less is better.`);
  for (const suite of suites) {
    const own = await runSuite(suite, settings, (name) => showProgress(`${suite.name}: ${name}`));
    showProgress("");
    if (!own) continue;
    results.suites.push(own);
    console.log(formatSuite(suite, own));
  }
  const seen = new Set(results.suites.flatMap((own) => own.measurements.map((m) => m.contender)));
  const anySkipped = results.suites.some((own) => own.skipped.length > 0);
  if (seen.size === 0 && !anySkipped)
    throw new Error("The filters leave nothing to measure. See --help.");
  for (const name of settings.contenders) {
    if (!seen.has(name)) console.log(`No contender named "${name}" took part.`);
  }
  return results;
}

function replay(path: string): Results {
  const results = readResults(path);
  console.log(`Node ${results.node}, ${results.processor}, ${results.date}. Less is better.`);
  for (const own of results.suites) {
    const suite = suites.find(({ name }) => name === own.suite);
    if (suite) console.log(formatSuite(suite, own));
  }
  return results;
}

async function main(): Promise<void> {
  const { settings, help, from, out, chart } = readCommand(process.argv.slice(2), suites);
  if (help) return console.log(usage(suites));

  const results = from ? replay(from) : await measure(settings);
  const targets = results.suites.flatMap((own) => own.targets);
  if (targets.length > 0) console.log(formatTargets(targets));
  if (!from) {
    const path = out ?? cachePath("results", `${results.date.replaceAll(":", "-")}.json`);
    writeOutput(path, JSON.stringify(results, null, 2));
    console.log(`\nResults: ${path}`);
  }
  if (chart) writeOutput(chart, drawChart(results));
  // A missed target is a finding. A wrong answer is a fault.
  if (results.suites.some((own) => own.measurements.some((one) => one.failure !== undefined))) {
    process.exitCode = 1;
  }
}

await main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
