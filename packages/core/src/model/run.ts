import { DEFAULT_MAX_DEPTH } from "@twoway/parser/internal";
import { FAILED, type Node } from "./node.js";
import { DEFAULT_MAX_ISSUES, type EncodeOptions } from "./options.js";
import type { SideTable } from "./side-table.js";
import { cycle, nestedTooDeep } from "../issues/catalogue/limits.js";
import { wrongType } from "../issues/catalogue/types.js";
import type { Draft, ExpectedType, Report } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import type { Comparisons } from "../rules/comparisons.js";
import type { Ctx } from "../types/ctx.js";

/** Thrown to end the whole call, past every `union` and `fallback`. */
export class Abort {
  readonly signal = "twoway.abort";
  /** With no draft, it makes fast code fall back to the plain path. */
  constructor(readonly draft?: Draft) {}
}

/** An object in which some fields failed, kept for the rules that read only the other fields. */
export interface Broken {
  readonly input: unknown;
  /** The typed value, as far as it is valid. */
  readonly value: object;
  /** The property names of the fields that failed. */
  readonly failed?: readonly string[] | undefined;
}

/** The state of one call. A fork is the state of a part whose outcome may be thrown away. */
export class Run {
  readonly options: EncodeOptions;
  root: Run = this;
  readonly maxDepth: number;
  readonly maxIssues: number;

  /** `keys[i]` is the key being visited in `holders[i]`. Only the first `depth` are current. */
  readonly keys: PathKey[];
  readonly holders: (object | undefined)[];
  depth = 0;

  readonly issues: Draft[] = [];
  readonly warnings: Draft[] = [];
  /** The warnings that came after `maxIssues` was reached. */
  moreWarnings = 0;
  /**
   * Async rules, queued until everything else has passed. Each returns the issues that it finds.
   */
  declare pending?: (() => Promise<readonly Draft[]>)[] | undefined;
  /**
   * What was lost, by which a union ranks its members. An undeclared key counts as one, and only
   * while `decisions` is set.
   */
  dropped = 0;
  /** Defaults that encoding has written. */
  filled = 0;
  /** The last object that failed. */
  broken: Broken | undefined = undefined;
  ctx: Ctx | undefined = undefined;

  // A fork starts with its parent's values for these: see `forkOf`.
  coerce: boolean;
  unknownKeys: EncodeOptions["unknownKeys"];
  /**
   * The side table, while decoding what came from text. The name must stay: a codec made by an
   * earlier release looks for it here, and without it would silently round digits.
   */
  source: SideTable | undefined = undefined;
  /** Set while encoding for text: stands in for a number that `JSON.stringify` cannot write. */
  writeNumber: ((digits: string) => unknown) | undefined = undefined;
  /** `encode` serves `validate`: it fills no default and applies no mask. */
  validating = false;
  /** The value is known to be good, so skip the checks that would encode it yet again. */
  trusted = false;
  /** The encoded value is only decoded again or compared, so masks and `omitNulls` do not apply. */
  lossless = false;
  /** Encoding is for flat keys, where a `Map` keeps its order as it does in JSON text. */
  flat = false;
  /** Inside a `secret`. */
  hiding = false;
  /** Set while a union tries its members: what each union has decided about each object. */
  decisions: Map<object, Map<object, unknown>> | undefined = undefined;

  // These are read and written on `root` alone.
  /** Fast code is running, so `keys` and `holders` are incomplete. */
  speculative = false;
  /** A callback needed what fast code cannot give. Its result must not be used. */
  declare abandoned?: boolean;
  /** The call may wait for async rules. */
  async = false;
  /** Async rules are allowed, but nothing will run them. */
  declare neverWaits?: boolean;
  /** For an array from which `skipInvalid` has left items out, the index that each item had. */
  declare wireIndexes?: Map<object, readonly number[]>;
  /** The starting point of an async call, so that it can be decoded again. */
  declare start?: readonly [node: Node, wire: unknown, depth: number];
  /**
   * Set by a codec that awaits a result: decodes the call again, and gives its value or `FAILED`.
   */
  declare resume?: () => Promise<unknown>;
  /** How often a result was needed that had not come. If it grows while a value is decoded, the outcome is not final. */
  declare waits?: number;
  /**
   * Runs the `pending` rules. An async rule sets it, so that bundles with none leave that code out.
   */
  declare awaitRules?: (node: Node, run: Run) => Promise<void>;
  /** Encoding may give files: it serves a form, or `validate`. */
  files = false;
  /** A callback delegated to a codec that holds a `secret`. */
  sensitive = false;
  /** For each copy of a wire object that leaves some keys out, the original. */
  originals: Map<object, object> | undefined = undefined;
  /** Cached hashes and encodings for `unique`, `set` and `map`. */
  comparisons: Comparisons | undefined = undefined;
  /** For each depth, the typed value that a conversion made `holders[depth]` from. */
  origins: (object | undefined)[] | undefined = undefined;

  constructor(
    options: EncodeOptions = {},
    keys: PathKey[] = [],
    holders: (object | undefined)[] = [],
  ) {
    this.options = options;
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.maxIssues = Math.max(1, options.maxIssues ?? DEFAULT_MAX_ISSUES) || 1;
    this.coerce = !!options.coerce;
    this.unknownKeys = options.unknownKeys;
    this.keys = keys;
    this.holders = holders;
  }

  /**
   * Steps into a container and gives its level. The caller sets `keys[level]` for each child, and
   * `depth = level` when it is done.
   */
  enter(holder: object): number {
    const level = this.depth;
    this.holders[level] = holder;
    // Written so that a limit of NaN refuses, and does not lift the limit.
    if (!(level < this.maxDepth)) throw new Abort(this.tooDeep(level));
    this.depth = level + 1;
    return level;
  }

  /** Cycles cost nothing to watch for: only a value that proves too deep is searched for one. */
  tooDeep(depth: number): Draft {
    const seen = new Set<unknown>();
    for (let level = 0; level <= depth; level++) {
      const holder = this.root.origins?.[level] ?? this.holders[level];
      if (holder && seen.has(holder)) {
        return { ...cycle(), path: this.keys.slice(0, level) };
      }
      seen.add(holder);
    }
    return this.draft(undefined, nestedTooDeep(this.maxDepth, depth < this.maxDepth));
  }

  /** A copy of the path to the value being visited. */
  get path(): PathKey[] {
    return this.keys.slice(0, this.depth);
  }

  /** A report, placed at the value being visited. */
  draft(node: Node | undefined, report: Report): Draft {
    return { path: this.path, node, hidden: this.hiding, ...report };
  }

  fail(node: Node, report: Report): typeof FAILED {
    this.issues.push(this.draft(node, report));
    return FAILED;
  }

  /** Reports a value of the wrong type altogether. */
  mismatch(node: Node, expected: ExpectedType, value: unknown): typeof FAILED {
    return this.fail(node, wrongType(expected, value, true));
  }

  warn(draft: Draft): void {
    if (this.warnings.length < this.maxIssues) this.warnings.push(draft);
    else this.moreWarnings++;
  }

  /** Whether `maxIssues` is reached, so that containers stop. */
  get full(): boolean {
    return this.issues.length >= this.maxIssues;
  }
}
