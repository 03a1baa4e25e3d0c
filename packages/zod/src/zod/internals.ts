// The parts of `schema._zod` that this package reads. Zod itself is never imported, so a schema
// works whichever copy or version of Zod 4 made it.

/** An issue before Zod has worded it. */
export interface RawIssue {
  readonly code?: string;
  readonly path?: readonly PropertyKey[];
  readonly message?: string;
  readonly input?: unknown;
  readonly params?: Readonly<Record<string, unknown>>;
  /** What was wanted. Each of these is there for the codes that have it. */
  readonly expected?: string;
  readonly origin?: string;
  readonly minimum?: unknown;
  readonly maximum?: unknown;
  readonly inclusive?: boolean;
  readonly exact?: boolean;
  readonly divisor?: unknown;
  readonly format?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
  readonly values?: readonly unknown[];
  /** The schema or check that raised it. */
  readonly inst?: { readonly _zod?: { readonly def?: Partial<CheckDef> } };
  /** The schema whose check raised it. */
  schema?: Schema;
  /** Only `true` lets later checks run, and `false` stops even those with a `when`. */
  readonly continue?: boolean;
}

/** What Zod passes from one schema or check to the next. */
export interface Payload {
  value: unknown;
  issues: RawIssue[];
  aborted?: boolean;
}

export type Outcome = Payload | Promise<Payload>;

export interface Context {
  readonly async?: boolean;
  readonly direction?: "backward";
  readonly jitless?: boolean;
}

export interface Worded {
  readonly error?: (issue: RawIssue) => string | { readonly message: string } | null | undefined;
}

export interface CheckDef extends Worded {
  readonly check: string;
  readonly when?: (payload: Payload) => boolean;
  readonly fn?: unknown;
  readonly tx?: (value: unknown) => unknown;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly position?: number;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly local?: boolean;
  readonly precision?: number | null;
}

export interface Check {
  readonly _zod: { readonly def: CheckDef; readonly check: (payload: Payload) => unknown };
}

type Callback = (value: unknown, payload: Payload) => unknown;

/** The members of all definitions. Each is there for the types that have it. */
export interface Def extends Worded {
  readonly type: string;
  readonly checks?: readonly Check[];
  readonly coerce?: boolean;
  readonly innerType: Schema;
  readonly element: Schema;
  readonly shape: Readonly<Record<string, Schema>>;
  readonly catchall?: Schema;
  readonly items: readonly Schema[];
  readonly rest?: Schema | null;
  readonly keyType: Schema;
  readonly valueType: Schema;
  readonly partial?: boolean;
  readonly mode?: string;
  readonly options: readonly Schema[];
  readonly inclusive?: boolean;
  readonly discriminator?: string;
  readonly unionFallback?: boolean;
  readonly left: Schema;
  readonly right: Schema;
  readonly in: Schema;
  readonly out: Schema;
  readonly transform?: Callback;
  readonly reverseTransform?: Callback;
  /** A getter, which calls the user's function if there is one. */
  readonly defaultValue: unknown;
  readonly catchValue: () => unknown;
}

export interface Schema {
  readonly _zod: {
    readonly def: Def;
    /** Parses, and then runs the schema's checks. */
    run: (payload: Payload, context: Context) => Outcome;
    readonly parse: (payload: Payload, context: Context) => Outcome;
    readonly constr: new (def: object) => Schema;
    readonly traits: ReadonlySet<string>;
    readonly bag: { readonly Class?: unknown };
    /** Whether a key may be absent from the input, and from the output. */
    readonly optin?: string | undefined;
    readonly optout?: string | undefined;
    /** Every value that it takes, where it lists them. */
    readonly values?: ReadonlySet<unknown>;
    /** The same for each key of an object. */
    readonly propValues?: Readonly<Record<string, ReadonlySet<unknown>>>;
    readonly pattern?: RegExp;
    /** The target of a `lazy`. */
    readonly innerType: Schema;
  };
  readonly "~standard": {
    readonly validate: (value: unknown) => { readonly issues: readonly { message: string }[] };
    readonly jsonSchema?: { readonly input: (options: object) => Record<string, unknown> };
  };
  /** Zod Mini lacks it. */
  readonly meta?: () => Record<string, unknown> | undefined;
}

export const payloadOf = (value: unknown): Payload => ({ value, issues: [] });
