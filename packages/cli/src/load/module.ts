// Users' modules, in TypeScript or JavaScript.
import { relative, resolve } from "node:path";
import { createJiti, type Jiti } from "jiti";
import { checkReadable } from "../shell/inputs.js";
import { Failure, reasonOf } from "../shell/status.js";
import { divertLogs } from "../shell/terminal.js";

export type Exports = ReadonlyMap<string, unknown>;

export function isModuleFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

/** Whether a file is Node's or a package's. Run from a checkout, Twoway is in no `node_modules`. */
function isLibraryFile(file: string): boolean {
  return /^node:|node_modules|[/\\]umbrella[/\\]dist[/\\]/.test(file);
}

/**
 * The file and line of an error's first stack frame in the user's own code, as a message suffix.
 */
function locationOf(thrown: unknown): string {
  const { stack } = Object(thrown) as { stack?: unknown };
  const frames = String(stack).matchAll(
    /^ +at (?:.* \(|async )?(?:file:\/\/)?((?:\/|[A-Z]:).*):(\d+):\d+\)?$/gm,
  );
  const own = [...frames].find(([, file]) => !isLibraryFile(file!));
  return own ? ` (${relative(".", own[1]!)}:${own[2]})` : "";
}

function loaderFor(path: string): Jiti {
  return createJiti(path, { jsx: path.endsWith("x"), tsconfigPaths: true });
}

/** Runs a module, and gives its exports. */
export async function loadModule(file: string): Promise<Exports> {
  await checkReadable(file);
  divertLogs();
  const path = resolve(file);
  try {
    const loaded = Object(await loaderFor(path).import(path)) as Record<string, unknown>;
    return new Map(Object.keys(loaded).map((name) => [name, loaded[name]]));
  } catch (thrown) {
    const failure = new Failure(`cannot load ${file}: ${reasonOf(thrown)}${locationOf(thrown)}`);
    throw Object.assign(failure, { cause: thrown });
  }
}
