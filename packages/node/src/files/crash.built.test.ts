import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { installTwoway, type Project } from "@twoway/tools/installed";
import { beforeAll, describe, expect, it } from "vitest";

const SIZE = 8_000_000;
const textOf = (letter: string) => `{\n  "data": "${letter.repeat(SIZE)}"\n}\n`;

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
  project.write({
    "writer.js": `import * as t from "twoway";
import * as files from "twoway/node";
const [name, file, times, user] = process.argv.slice(2);
const Config = t.object({ data: t.string });
if (user && process.getuid() === 0) process.setuid(Number(user));
try {
  for (let turn = 0; turn < Number(times); turn++) {
    await files[name](Config, file, { data: "ba"[turn % 2].repeat(${SIZE}) });
  }
} catch (error) {
  console.log(error.code, error.message);
}`,
  });
});

describe.skipIf(process.platform === "win32").each(["saveConfig", "writeJsonFile"])(
  "%s",
  (name) => {
    function prepare(test: string, text: string) {
      const file = `${name}-${test}/config.json`;
      const folder = join(project.folder, `${name}-${test}`);
      mkdirSync(folder);
      project.write({ [file]: text });
      return { file, folder };
    }

    it("leaves the old text or the new, whole, when the writer is killed", async () => {
      const { file, folder } = prepare("killed", textOf("a"));
      // Each writer is killed at a later sign of its work in the folder than the one before.
      for (const signs of [1, 2, 4, 8, 16, 32]) {
        let seen = 0;
        const watcher = watch(folder, () => ++seen >= signs && child.kill("SIGKILL"));
        const child = spawn(process.execPath, ["writer.js", name, file, "500"], {
          cwd: project.folder,
        });
        const [, signal] = await once(child, "exit");
        watcher.close();
        expect(signal).toBe("SIGKILL");
        expect([textOf("a"), textOf("b")].includes(project.read(file))).toBe(true);
      }
    });

    it("leaves the old text and no stray file when the write fails halfway", () => {
      const { file, folder } = prepare("full", '{"data": ""}');
      const limited = `ulimit -f 100; exec "$0" writer.js ${name} ${file} 1`;
      const { stdout } = spawnSync("sh", ["-c", limited, process.execPath], {
        cwd: project.folder,
      });
      expect(String(stdout)).toContain(`EFBIG cannot write ${file}`);
      expect([project.read(file), readdirSync(folder)]).toEqual(['{"data": ""}', ["config.json"]]);
    });

    it("does not overrule a read-only file", async () => {
      const { file, folder } = prepare("read-only", '{"data": ""}');
      chmodSync(folder, 0o777);
      chmodSync(join(folder, "config.json"), 0o444);
      for (const open of [project.folder, join(project.folder, "..")]) chmodSync(open, 0o755);
      const { stdout } = await project.node(["writer.js", name, file, "1", "65534"]);
      expect(stdout).toMatch(/^EACCES cannot write .* access /);
      expect(project.read(file)).toBe('{"data": ""}');
    });
  },
);
