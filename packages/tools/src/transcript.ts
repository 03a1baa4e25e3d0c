// The shell commands that a page shows in its `console` blocks.
import { delimiter, join } from "node:path";
import { type Files, writeFiles } from "./files.js";
import { run } from "./process.js";

export interface Step {
  readonly command: string;
  /** What the page says that it prints. */
  readonly shown: string;
  readonly printed: string;
  readonly status: number | null;
}

/** The modules that the commands use. Each is a block that starts with its name in a comment. */
export function findModules(page: string): Files {
  const blocks = [...page.matchAll(/^```ts no-run\n\/\/ (\S+)\n(.*?)^```/gms)];
  return Object.fromEntries(blocks.map(([, file, text]) => [file, text]));
}

/** Runs the commands in a project's folder. Where the page shows a file with `cat`, it is written. */
export async function runTranscript(page: string, cwd: string): Promise<Step[]> {
  const PATH = join(cwd, "node_modules/.bin") + delimiter + process.env.PATH;
  const texts = [...page.matchAll(/^```console\n(.*?)^```/gms)].flatMap(([, block]) =>
    block!.split(/^\$ /m).slice(1),
  );
  const steps: Step[] = [];
  for (const text of texts) {
    const [, command = "", shown = ""] = /^(.*?)\n(.*)$/s.exec(text)!;
    if (command.startsWith("cat ")) {
      writeFiles(cwd, { [command.slice("cat ".length)]: shown });
      continue;
    }
    const env = { PATH, NO_COLOR: "1" };
    const { stdout, status } = await run("sh", ["-c", `${command} 2>&1`], { cwd, env });
    steps.push({ command, shown, printed: stdout, status });
  }
  return steps;
}
