// Writes OpenAPI's paths as a contract does.
import type { Operation } from "./model.js";

const PARAMETER = /\{([^{}]+)\}/g;

function unescaped(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

/**
 * A contract wants one spelling for a path, but a document may have `/pets/{id}` for one method and
 * `/pets/{petId}` for another. The names never travel, so the first spelling stands for all.
 */
export class PathSpellings {
  private readonly byTemplate = new Map<string, string[]>();

  /** The path, and the name that it has for each of the operation's path parameters. */
  spell({ path: given, parameters }: Operation): { path: string; wireNames: Map<string, string> } {
    // Fetch never sends a fragment.
    const [, pathname = "", search = ""] = /^([^?#]*)(\?[^#]+)?/.exec(given) ?? [];
    const own = [...pathname.matchAll(PARAMETER)].map(([, name]) => name!);
    const template = pathname.replace(PARAMETER, "{}");
    const names =
      this.byTemplate.get(template) ??
      own.map((name) => name.replace(/[^\p{L}\p{N}_$-]|-$/gu, "_"));
    this.byTemplate.set(template, names);
    const wireNames = new Map(own.map((name, index) => [name, names[index]!]));
    const path = unescaped(pathname).replace(PARAMETER, (_, name: string) => {
      const parameter = parameters.find((one) => one.in === "path" && one.name === name);
      return `${parameter?.prefix ?? ""}:${wireNames.get(name) ?? name}`;
    });
    return { path: path + search, wireNames };
  }
}
