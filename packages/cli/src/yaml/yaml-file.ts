// A data file in YAML: its documents as JSON text, and the way from an issue back to the file.
import type { Issue, Location } from "@twoway/core/internal";
import { formatWithFrames, frameAt } from "@twoway/json/internal";
import { JsonSyntaxError, readText } from "@twoway/parser/internal";
import { isScalar, LineCounter, parseAllDocuments, type Document, type YAMLError } from "yaml";
import { issueOf } from "../shell/advice.js";
import type { ReadingOptions } from "../shell/reading.js";
import { startOf, YamlError } from "./aliases.js";
import { toJsonText } from "./json-text.js";
import { withLineFeeds } from "./value.js";

export type YamlDocument =
  | { readonly ok: false; readonly issues: Issue[] }
  | {
      readonly ok: true;
      readonly json: string;
      readonly warnings: Issue[];
      /** Moves an issue's location from `json` to the file. */
      readonly relocate: (issue: Issue) => Issue;
    };

/** Whether a document has only comments, as one after a closing `---` has. */
const isEmpty = ({ contents, errors }: Document): boolean =>
  !errors.length &&
  (!contents || (isScalar(contents) && contents.value === null && !contents.source));

export class YamlFile {
  private text = "";
  private readonly lines = new LineCounter();
  /** The length of each scalar that an issue points at, by its offset. */
  private readonly lengths = new Map<number, number>();

  constructor(
    private readonly name: string,
    private readonly bytes: Uint8Array,
    private readonly options: ReadingOptions,
  ) {}

  /** Its documents, without the empty ones. A file that has no other holds `null`. */
  *documents(): Generator<YamlDocument> {
    try {
      this.text = withLineFeeds(readText(this.bytes, this.options).replace(/^\ufeff/, ""));
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
      yield { ok: false, issues: [issueOf(error)] };
      return;
    }
    const documents = parseAllDocuments(this.text, {
      lineCounter: this.lines,
      prettyErrors: false,
      resolveKnownTags: false,
      // Repeated keys are left to the JSON parser, which has an option for them.
      uniqueKeys: false,
    });
    const filled = documents.filter((document) => !isEmpty(document));
    for (const document of filled) yield this.read(document);
    if (filled.length) return;
    const [error] = "empty" in documents ? documents.errors : [];
    const relocate = (issue: Issue): Issue => ({
      ...issue,
      location: { line: 1, column: 1, offset: 0 },
    });
    yield error
      ? { ok: false, issues: [this.issueOf(error)] }
      : { ok: true, json: "null", warnings: [], relocate };
  }

  /** An issue as text, with its code frame. */
  format(issue: Issue, color: boolean): string {
    return formatWithFrames([issue], { file: this.name, color }, (location, columns) => {
      const { offset } = location;
      const frame = this.text ? frameAt(this.text, location, columns) : undefined;
      // A plain scalar may have spaces and punctuation, where a JSON token would end.
      const written = this.text.slice(offset, offset + (this.lengths.get(offset) ?? 0));
      const isShown = frame && /^[ -~]+$/.test(written) && frame.text.includes(written);
      return isShown ? { ...frame, length: written.length } : frame;
    });
  }

  private read(document: Document): YamlDocument {
    // What follows the first mistake is mostly its consequences.
    if (document.errors[0]) return { ok: false, issues: [this.issueOf(document.errors[0])] };
    try {
      const { json, nodeAt } = toJsonText(document, this.options);
      const relocate = (issue: Issue): Issue => {
        const node = nodeAt(issue.location?.offset ?? 0);
        const offset = startOf(node) ?? document.range?.[0] ?? 0;
        if (isScalar(node) && node.range) this.lengths.set(offset, node.range[1] - offset);
        return { ...issue, location: this.locationAt(offset) };
      };
      return {
        ok: true,
        json,
        warnings: document.warnings.map((one) => this.issueOf(one)),
        relocate,
      };
    } catch (error) {
      if (!(error instanceof YamlError)) throw error;
      const { code, message, offset } = error;
      return {
        ok: false,
        issues: [{ code, path: [], message, location: this.locationAt(offset) }],
      };
    }
  }

  private issueOf({ message, pos }: YAMLError): Issue {
    return { code: "syntax", path: [], message, location: this.locationAt(pos[0]) };
  }

  private locationAt(offset: number): Location {
    const { line, col } = this.lines.linePos(offset);
    return { line, column: col, offset };
  }
}
