import type { Files } from "../files.js";
import { cached } from "./cache.js";
import { type Modules, type SourceMap, withoutMapComment } from "./modules.js";

/** A package's TypeScript as JavaScript, file by file. Microbundle cannot read today's TypeScript. */
export function transpile(name: string, sources: Files): Promise<Modules> {
  return cached({ name, sources }, async () => {
    const { default: ts } = await import("typescript");
    const { baseOptions, formatDiagnostics } = await import("../typescript.js");
    const compilerOptions = {
      ...baseOptions(),
      module: ts.ModuleKind.ES2022,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      sourceMap: true,
    };
    const modules: Modules = {};
    for (const [fileName, text] of Object.entries(sources)) {
      const output = ts.transpileModule(text, {
        fileName,
        compilerOptions,
        reportDiagnostics: true,
      });
      if (output.diagnostics?.length) throw new Error(formatDiagnostics(output.diagnostics));
      const { mappings } = JSON.parse(output.sourceMapText!) as SourceMap;
      modules[fileName.replace(/\.ts$/, ".js")] = {
        code: withoutMapComment(output.outputText),
        map: { sources: [`/packages/${name}/src/${fileName}`], mappings },
      };
    }
    return modules;
  });
}
