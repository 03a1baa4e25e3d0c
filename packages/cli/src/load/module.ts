// Users' modules, in TypeScript or JavaScript.
import { relative, resolve } from "node:path";
import type { Fields } from "@twoway/core/internal";
import { createJiti, type Jiti, type JSXOptions } from "jiti";
import { checkReadable } from "../shell/inputs.js";
import { Failure, reasonOf } from "../shell/status.js";
import { divertLogs } from "../shell/terminal.js";
import { pathsOption, tsconfigOf, type Tsconfig } from "./tsconfig.js";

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

/** JSX calls its library's own runtime where that is installed, and otherwise `React.createElement`. */
function jsxOptions(path: string, config: Tsconfig | undefined): JSXOptions {
  const { jsxImportSource = "react" } = Object(config?.fields["compilerOptions"]) as Fields;
  const importSource = String(jsxImportSource);
  const isInstalled = createJiti(path).esmResolve(`${importSource}/jsx-runtime`, { try: true });
  return isInstalled ? { runtime: "automatic", importSource } : { runtime: "classic" };
}

function loaderFor(path: string): Jiti {
  const config = tsconfigOf(path);
  // Any module may import one with JSX.
  return createJiti(path, { jsx: jsxOptions(path, config), tsconfigPaths: pathsOption(config) });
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
