// The three output formats of `check`.
import { formatPath, type Issue } from "@twoway/core/internal";
import { jsonText } from "../shell/output.js";
import { annotation } from "../shell/annotation.js";
import { pluralize, painter, print, printable } from "../shell/terminal.js";

export type Severity = "error" | "warning";

export interface Finding {
  readonly severity: Severity;
  readonly issue: Issue;
  /** The issue as text, with its code frame. Call it at once: a stream soon discards the text. */
  framed(color: boolean): string;
}

/** The counts for one input. */
export interface Tally {
  readonly file: string;
  errors: number;
  warnings: number;
  /** Findings beyond `--max-issues`, which were counted but not reported. */
  omitted: number;
  /** Whether decoding stopped at that limit, so that there may be more errors than were counted. */
  stopped: boolean;
  /** Whether some data could not be checked, because its schema is absent. */
  incomplete: boolean;
  /** Only for a stream. */
  items?: { read: number; invalid: number };
}

export interface Reporter {
  found(file: string, finding: Finding): Promise<void> | void;
  end(tallies: readonly Tally[], ok: boolean): Promise<void>;
}

function summary(tallies: readonly Tally[]): string {
  const sum = (count: (tally: Tally) => number): number =>
    tallies.reduce((total, tally) => total + count(tally), 0);
  const errors = sum((tally) => tally.errors);
  const warnings = sum((tally) => tally.warnings);
  const omitted = sum((tally) => tally.omitted);
  const read = sum((tally) => tally.items?.read ?? 0);
  const failed = sum((tally) => Math.sign(tally.errors));
  const items = tallies.some((tally) => tally.items) ? ` (${pluralize(read, "item")})` : "";
  const invalid = tallies.length > 1 ? ` in ${pluralize(failed, "file")}` : "";
  const atLeast = tallies.some(({ stopped }) => stopped) ? "at least " : "";
  const found = [errors > 0 ? atLeast + pluralize(errors, "error") + invalid : "no errors"];
  if (warnings > 0) found.push(pluralize(warnings, "warning"));
  const more = omitted > 0 ? " Not all are shown: raise --max-issues to see more." : "";
  return `Checked ${pluralize(tallies.length, "file")}${items}: ${found.join(", ")}.${more}`;
}

function textReporter(color: boolean): Reporter {
  const paint = painter(color);
  return {
    found: (_file, { severity, framed }) =>
      print(
        `${severity === "warning" ? `${paint("yellow", "warning")}: ` : ""}${framed(color)}\n\n`,
      ),
    end: (tallies, ok) => print(`${paint(ok ? "green" : "red", summary(tallies))}\n`),
  };
}

function githubReporter(): Reporter {
  return {
    found(file, { severity, issue: { path, message, location, code } }) {
      const properties = { file, line: location?.line, col: location?.column, title: code };
      return print(annotation(severity, properties, printable(`${formatPath(path)}: ${message}`)));
    },
    end: (tallies) => print(`${summary(tallies)}\n`),
  };
}

function jsonReporter(): Reporter {
  const found = new Map<string, Record<Severity, object[]>>();
  return {
    found(file, { severity, issue: { code, path, message, expected, received, location } }) {
      if (!found.has(file)) found.set(file, { error: [], warning: [] });
      found.get(file)![severity].push({ code, path, message, expected, received, location });
    },
    end(tallies, ok) {
      const files = tallies.map(({ file, errors, warnings, omitted, items }) => {
        const { error = [], warning = [] } = found.get(file) ?? {};
        return {
          file,
          ok: errors === 0,
          items,
          issues: error,
          warnings: warning,
          ...(warnings > warning.length && { moreWarnings: warnings - warning.length }),
          truncated: omitted > 0,
        };
      });
      return print(jsonText({ ok, files }));
    },
  };
}

export const REPORTERS: Record<"text" | "json" | "github", (color: boolean) => Reporter> = {
  text: textReporter,
  json: jsonReporter,
  github: githubReporter,
};
