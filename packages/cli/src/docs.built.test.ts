import { delimiter, join } from "node:path";
import { readText } from "@twoway/tools/files";
import { run } from "@twoway/tools/process";
import { root } from "@twoway/tools/workspace";
import { expect, it } from "vitest";
import { projectWith } from "./testing/project.js";

const page = readText(root, "docs/cli.md");

it("the commands in docs/cli.md print what the page shows, and its modules pass tsc --strict", async () => {
  // A module is a block that starts with its name. `cat` shows a file, which here is written.
  const modules = [...page.matchAll(/^```ts no-run\n\/\/ (\S+)\n(.*?)^```/gms)];
  const project = await projectWith(
    Object.fromEntries(modules.map(([, file, text]) => [file, text])),
  );
  const PATH = join(project.folder, "node_modules/.bin") + delimiter + process.env.PATH;
  const steps = [...page.matchAll(/^```console\n(.*?)^```/gms)].flatMap(([, block]) =>
    block!.split(/^\$ /m).slice(1),
  );
  expect(steps.length).toBeGreaterThan(10);
  for (const step of steps) {
    const [, command = "", shown = ""] = /^(.*?)\n(.*)$/s.exec(step)!;
    if (command.startsWith("cat ")) project.write({ [command.slice("cat ".length)]: shown });
    else {
      const { stdout } = await run("sh", ["-c", `${command} 2>&1`], {
        cwd: project.folder,
        env: { PATH, NO_COLOR: "1" },
      });
      expect.soft(`$ ${command}\n${stdout}`).toBe(`$ ${step}`);
    }
  }
  expect(await project.typeCheck(modules.map(([, file]) => file!))).toBe("");
});
