// A draft is an issue before its message is built. Most drafts belong to union members that are not
// chosen, so they are cheap to make. They keep input apart from wording, so that a `secret` can
// withhold it.
import type { IssueCode, Location, Message, PathKey } from "./issue.js";
import type { CodeAndParams, HintKey, IssueParams, TypeKey } from "./params.js";
import type { Node } from "../model/node.js";

/** The English of a report. Only `catalogue/` writes it, and no code decides anything by it. */
export interface Words {
  /** The text after "expected ": "a number". */
  expected?: string;
  /** Words for what came, in place of a quotation of `value`: "2 characters". */
  received?: string | undefined;
  /** Replaces "expected …, got …". It must quote no input. */
  message?: string;
  /** Follows the message directly, so it brings its own punctuation. It may quote input. */
  detail?: string;
  /** Follows the message and the detail, after "; ". It must quote no input. */
  hint?: string;
}

interface Details extends Words {
  /** What came. The wording quotes a short piece of it. */
  value?: unknown;
  /** A user's message, which stands in place of the catalogue's. */
  ownMessage?: Message | undefined;
  /** More `params`, which hold input. */
  inputParams?: Readonly<Record<string, unknown>>;
  cause?: unknown;
  /** A word that may be mistyped, and the words to compare it with. */
  nearMiss?: readonly [word: string, among: () => Iterable<unknown>] | undefined;
  /** The mistake is the last key of the path, not its value. */
  atKey?: boolean;
  /** The value is of the wrong type altogether, so a union counts this member as far off. */
  mismatch?: boolean;
  /** For a union's tag: how many keys of the path lie inside the union's own value. */
  tagDepth?: number;
  /** In place of the path of the value being visited. */
  path?: PathKey[];
  location?: Location;
}

/** What a function of the catalogue gives. Its `params` must hold no input. */
export type BuiltInReport = Details & CodeAndParams;

/** A report whose code, message and params come from a user. */
interface OwnReport extends Details {
  code: IssueCode;
  ownMessage: Message | undefined;
  params?: Readonly<Record<string, unknown>>;
}

export type Report = BuiltInReport | OwnReport;

export type Draft = Report & {
  path: PathKey[];
  /** The codec that reported it. If that holds a `secret`, the draft is hidden. */
  node?: Node | undefined;
  /** It must quote no input. */
  hidden?: boolean;
  /** It comes from a rule under `warn`, so it fails nothing. */
  advisory?: boolean;
};

/** A type that a codec takes. */
export interface ExpectedType {
  readonly key: TypeKey;
  /** The text after "expected ": "a number". */
  readonly text: string;
  readonly params?: { readonly className: string };
}

export interface Hint {
  readonly key: HintKey;
  readonly text: string;
}

/** The params of a report from the catalogue. A user's may hold anything, so they give `undefined`. */
export function builtInParams(report: Report | undefined): IssueParams | undefined {
  return report?.params?.messageKey ? (report.params as IssueParams) : undefined;
}

/** The same report, with a hint in its words and in its params. */
export function withHint<R extends Report>(report: R, hint: Hint | undefined): R {
  return hint
    ? { ...report, hint: hint.text, params: { ...report.params, hint: hint.key } }
    : report;
}
