import * as t from "twoway/browser";
import { Report, type Job } from "../protocol.js";

/** For the user's code. The clock starts once the worker has loaded. */
const RUN_SECONDS = 5;
const LOAD_SECONDS = 60;

interface Sandbox {
  readonly frame: HTMLIFrameElement;
  /** The worker's code, once the frame can take it. The frame can fetch nothing itself. */
  readonly script: Promise<string>;
}

function openSandbox(): Sandbox {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.src = "sandbox.html";
  frame.hidden = true;
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve));
  document.body.append(frame);
  const script = Promise.all([fetch("worker.js"), loaded]).then(([response]) => {
    if (!response.ok) throw new Error(`status ${response.status}`);
    return response.text();
  });
  return { frame, script };
}

/** Runs one job at a time, each in a new worker. */
export class Runner {
  private sandbox: Sandbox | undefined;
  private abandon: (() => void) | undefined;

  /** Ends the job that is running, whose `run` then gives `undefined`. */
  stop(): void {
    this.abandon?.();
  }

  run(job: Job): Promise<Report | undefined> {
    this.stop();
    const { frame, script } = (this.sandbox ??= openSandbox());
    const { port1, port2 } = new MessageChannel();

    return new Promise((resolve) => {
      const isRunning = (): boolean => this.abandon === abandon;
      const finish = (report?: Report): void => {
        this.abandon = undefined;
        clearTimeout(timer);
        port1.close();
        frame.contentWindow?.postMessage("stop", "*");
        resolve(report);
      };
      // The frame may have crashed with its worker, so the next job gets a new one.
      const fail = (status: string): void => {
        if (!isRunning()) return;
        finish({ status, problems: [], output: "" });
        frame.remove();
        this.sandbox = undefined;
      };
      const abandon = (this.abandon = () => finish());
      let timer = setTimeout(fail, LOAD_SECONDS * 1000, "The worker did not start. Press Run.");

      port1.onmessage = () => {
        clearTimeout(timer);
        const stopped = `Stopped after ${RUN_SECONDS} seconds. The code may have an endless loop.`;
        timer = setTimeout(fail, RUN_SECONDS * 1000, stopped);
        port1.onmessage = ({ data }) => {
          const report = t.decode(Report, data);
          if (report.ok) finish(report.value);
          else fail("Stopped, because the code posted a message of its own.");
        };
      };
      script.then(
        (script) => isRunning() && frame.contentWindow?.postMessage({ script, job }, "*", [port2]),
        (error) => fail(`The worker could not be loaded (${error}). Press Run to try again.`),
      );
    });
  }
}
