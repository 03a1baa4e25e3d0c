import type { Job } from "../protocol.js";
import { runJob } from "./job.js";

const post = postMessage.bind(globalThis) as (message: unknown) => void;

onmessage = async ({ data }: MessageEvent<Job>) => {
  post("started");
  post(await runJob(data));
};
