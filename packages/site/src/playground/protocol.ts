// What the page and the worker send each other. The user's code can post messages too, so the page
// decodes each reply.
import * as t from "twoway/browser";

export const VIEWS = ["value", "encoded", "schema", "sample", "diff", "stream"] as const;
export type View = (typeof VIEWS)[number];

export const EDITORS = ["code", "json", "next"] as const;
export type EditorName = (typeof EDITORS)[number];

/** The text of each editor. `next` is the second codec, which the diff compares with the first. */
export type Texts = Readonly<Record<EditorName, string>>;

export interface Job extends Texts {
  /** `infer` runs none of the user's code. */
  readonly task: View | "infer";
  readonly seed: number;
}

/** An issue, a warning or an error, and where it stands. Lines and columns count from 1. */
export interface Problem {
  readonly editor: EditorName;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** What a stream has given after a number of characters. */
export interface Frame {
  readonly read: number;
  readonly output: string;
}

export interface Report {
  readonly status: string;
  readonly problems: Problem[];
  readonly output: string;
  readonly frames?: Frame[];
}

const position = t.optional(t.int.with(t.min(1)));

export const Report: t.Codec<Report, unknown> = t.object({
  status: t.string,
  problems: t.array(
    t.object({
      editor: t.enumOf(EDITORS),
      severity: t.enumOf(["error", "warning"]),
      message: t.string,
      line: position,
      column: position,
    }),
  ),
  output: t.string,
  frames: t.optional(t.array(t.object({ read: t.int.with(t.min(0)), output: t.string }))),
});
