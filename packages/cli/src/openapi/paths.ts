// Writes OpenAPI's paths as a contract does.
import type { Operation } from "./model.js";

export const PARAMETER: RegExp = /\{([^{}]+)\}/g;

/** A pair that a contract's path may hold in its fixed query. */
const PLAIN_PAIR = /^[\w.~-]+(=[\w.~-]*)?$/;

export interface SpelledPath {
  readonly path: string;
  /** The name that the path has for each of the operation's path parameters. */
  readonly wireNames: Map<string, string>;
  /** The pairs of its fixed query that the path cannot hold. */
  readonly presets: [name: string, value: string][];
}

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

  spell({ path: given, parameters }: Operation): SpelledPath {
    const [, pathname = "", search = "", label = ""] =
      /^([^?#]*)\??([^#]*)#?(.*)/s.exec(given) ?? [];
    const own = [...pathname.matchAll(PARAMETER)].map(([, name]) => name!);
    const template = pathname.replace(PARAMETER, "{}");
    const names =
      this.byTemplate.get(template) ??
      own.map((name) => name.replace(/[^\p{L}\p{N}_$-]|-$/gu, "_"));
    this.byTemplate.set(template, names);
    const wireNames = new Map(own.map((name, index) => [name, names[index]!]));
    const path = unescaped(pathname)
      .replace(PARAMETER, (_, name: string) => {
        const parameter = parameters.find((one) => one.in === "path" && one.name === name);
        return `${parameter?.prefix ?? ""}:{${wireNames.get(name) ?? name}}`;
      })
      // Braces are needed only where it is not plain that the name ends.
      .replace(/:\{([^{}]+)\}(?=$|[/.:,;@~+=!()'& ]|-:)/g, ":$1");
    const pairs = search.split("&");
    const fixed = pairs.filter((pair) => PLAIN_PAIR.test(pair)).join("&");
    return {
      path: path + (fixed && `?${fixed}`) + (label && `#${label.replace(/[^\w.~=&-]+/g, "-")}`),
      wireNames,
      presets: [...new URLSearchParams(pairs.filter((pair) => !PLAIN_PAIR.test(pair)).join("&"))],
    };
  }
}

/** Keeps operations apart that take the same requests, by a label after `#` in their paths. */
export class Addresses {
  private readonly owners = new Map<string, Operation>();
  private readonly taken = new Set<string>();

  /** The path for an operation's routes, which no earlier operation with its method has. */
  claim(operation: Operation, wanted: string): string {
    const { method, place } = operation;
    const [address = ""] = wanted.split("#");
    const owner = this.owners.get(`${method} ${address}`);
    if (owner) {
      place.repair(
        `it has the same URLs as ${method} ${owner.path}`,
        "a client can call both, but createHandler serves only one",
      );
    } else this.owners.set(`${method} ${address}`, operation);
    let path = wanted;
    for (let number = 2; this.taken.has(`${method} ${path}`); number++)
      path = `${address}#${number}`;
    this.taken.add(`${method} ${path}`);
    return path;
  }
}
