// Reads a schema file, and the files that it refers to. Nothing is ever fetched.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isObject } from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { withoutAdvice } from "../shell/advice.js";
import { statsOf, syntaxOf } from "../shell/inputs.js";
import { Failure, fileFailure } from "../shell/status.js";
import { parseYamlValue } from "../yaml/value.js";

/** How many parent folders are searched for a relative `$id`. */
const MAX_LEVELS = 4;

const isFile = (path: string): boolean => !!statsOf(path)?.isFile();

function parseFile(path: string): unknown {
  const bytes = readFileSync(path);
  const syntax = syntaxOf(path);
  if (syntax === "yaml") return parseYamlValue(bytes);
  return parseJson(bytes, {
    syntax: syntax === "ndjson" ? "json" : syntax,
    numbers: "natural",
    duplicateKeys: "reject",
  });
}

function idOf(document: unknown): string | undefined {
  const id = isObject(document) ? (document["$id"] ?? document["id"]) : undefined;
  return typeof id === "string" ? id.replace(/#$/, "") : undefined;
}

export class Documents {
  private readonly byPath = new Map<string, unknown>();
  private readonly paths = new Map<unknown, string>();

  /** Every file that has been read. */
  get files(): string[] {
    return [...this.byPath.keys()];
  }

  read(file: string): unknown {
    const path = resolve(file);
    if (!this.byPath.has(path)) {
      try {
        this.byPath.set(path, parseFile(path));
      } catch (error) {
        throw fileFailure("read", file, withoutAdvice(error));
      }
      this.paths.set(this.byPath.get(path), path);
    }
    return this.byPath.get(path);
  }

  /**
   * The document that a reference in the document `from` points to. `uri` is the resolved
   * reference.
   */
  find(reference: string, uri: string, from: unknown): unknown {
    const folder = dirname(this.paths.get(from) ?? "");
    const [address = ""] = reference.split("#");
    if (/^([a-z][\w+.-]*:|\/)/i.test(address))
      return this.withId(uri, folder) ?? this.siblingOf(from, uri, folder);

    const name = pathOf(address);
    const direct = [uri.startsWith("file:///") ? pathOf(uri) : "", join(folder, name)].find(isFile);
    if (direct) return this.read(relative(".", direct));
    // Schemas may refer to each other by paths from a common root folder. The `$id` confirms a
    // match.
    for (let level = 1; level <= MAX_LEVELS; level++) {
      const document = this.tryToRead(join(folder, "../".repeat(level), name));
      if (idOf(document) === address) return document;
    }
    return this.withId(uri, folder);
  }

  /** Schemas that are published in one folder are siblings on disk too, even if one has no `$id`. */
  private siblingOf(from: unknown, uri: string, folder: string): unknown {
    const published = idOf(from)?.replace(/[^/]*$/, "");
    const name = published && uri.startsWith(published) ? pathOf(uri.slice(published.length)) : "";
    return name && basename(name) === name ? this.tryToRead(join(folder, name)) : undefined;
  }

  private withId(uri: string, folder: string): unknown {
    const names = readdirSync(folder).filter((name) => /\.(json[c5]?|ya?ml)$/i.test(name));
    for (const name of names.sort()) {
      const document = this.tryToRead(join(folder, name));
      const id = idOf(document);
      if (id && (id === uri || (uri.startsWith("file:") && uri.endsWith(`/${id}`))))
        return document;
    }
    return undefined;
  }

  /** Ignores errors, because a file that is only a candidate need not be a schema. */
  private tryToRead(path: string): unknown {
    try {
      return isFile(path) ? this.read(path) : undefined;
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }
}

/** The path that a file URL or a relative reference spells, or "" where it spells none. */
function pathOf(address: string): string {
  try {
    return address.startsWith("file:") ? fileURLToPath(address) : decodeURIComponent(address);
  } catch {
    return "";
  }
}
