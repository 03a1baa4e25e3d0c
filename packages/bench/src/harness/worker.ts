// A program: measures one workload of one suite, and sends the measurements to its parent.
import { suites } from "../suites/index.js";
import { chosen, type Settings } from "./suite.js";

const [suiteName, workload = "", settingsText = ""] = process.argv.slice(2);
const settings: Settings = JSON.parse(settingsText);
const suite = suites.find(({ name }) => name === suiteName);
if (!suite) throw new Error(`There is no suite named ${suiteName}`);

const jobs = suite.jobs.filter((job) => chosen(settings.jobs, job.name) && !job.lacks?.());
process.send?.(await suite.measure(workload, jobs, settings), () => process.exit(0));
