// The definitions that users write, and the types that connect them to the client and the server.
import type { AnyCodec } from "@twoway/core/internal";
import type { ReplyBody, RequestBody } from "./body.js";
import type { ParameterStyles } from "./styles.js";
import type { ValidationError } from "./validation-error.js";

/** The methods that a route may have. `HEAD` is answered by a `GET` route unless it has its own. */
export type Method = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS";

/** A body for each status. A number wins over a range, and a range over `default`. */
export interface Responses {
  readonly [status: number]: ReplyBody;
  readonly "2XX"?: ReplyBody;
  readonly "3XX"?: ReplyBody;
  readonly "4XX"?: ReplyBody;
  readonly "5XX"?: ReplyBody;
  /** Any other status. If the route declares a 2xx reply, any other from 300 up. */
  readonly default?: ReplyBody;
}

/** An OpenAPI security scheme, with the scopes or roles that it requires. */
export type SecurityScheme = {
  readonly description?: string;
  readonly scopes?: readonly string[];
} & (
  | { readonly type: "http"; readonly scheme: string; readonly bearerFormat?: string }
  | { readonly type: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  | { readonly type: "oauth2"; readonly flows: Readonly<Record<string, object>> }
  | { readonly type: "openIdConnect"; readonly openIdConnectUrl: string }
  | { readonly type: "mutualTLS" }
);

/**
 * The ways to sign in, by name. Any one of them is enough, and `{}` means that none is needed. This
 * only describes them. Enforce them in middleware or in `context`, which get them as
 * `route.security`.
 */
export type Security = Readonly<Record<string, SecurityScheme>>;

/** What `route` takes. */
export interface RouteDefinition {
  readonly method: Method;
  /** Such as `"/orders/:id"` or `"/files/:name.json"`. Each parameter has the wire name of a field in `params`. */
  readonly path: string;
  readonly params?: AnyCodec;
  readonly query?: AnyCodec;
  /** How the query's lists and objects are written. Default: `"repeated"`. */
  readonly queryStyle?: ParameterStyles;
  /** Header names are case-insensitive. */
  readonly headers?: AnyCodec;
  readonly cookies?: AnyCodec;
  /** With `optional(codec)`, a request may have no body. */
  readonly body?: RequestBody;
  readonly responses: Responses;
  /** Overrides the contract's `security`. */
  readonly security?: Security;
  /** The most bytes in this route's request body. Overrides the handler's limit. */
  readonly maxBytes?: number;
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** Default: the route's keys, joined with dots. */
  readonly operationId?: string;
  /** Anything of your own, for `context` and middleware to read. */
  readonly meta?: Readonly<Record<string, unknown>>;
}

/** What `route` gives. */
export interface Route<D extends RouteDefinition = RouteDefinition> {
  readonly kind: "route";
  readonly definition: D;
}

/** Options for `contract`. They hold for each route in it, at any depth. */
export interface ContractOptions {
  /** The prefix of every path. Each parameter in it has a field in `params`. */
  readonly prefix?: string;
  /** The parameters of `prefix`. Like the next three, its fields are added to each route's own. */
  readonly params?: AnyCodec;
  readonly query?: AnyCodec;
  readonly headers?: AnyCodec;
  readonly cookies?: AnyCodec;
  /** The reply to a request that does not fit, from `validationError`. The innermost wins. */
  readonly validation?: ValidationError;
  /** Replies that every route may give. For one status, the innermost wins. */
  readonly responses?: Responses;
  /** For each route that has none of its own. */
  readonly security?: Security;
  /** Added to each route's tags. */
  readonly tags?: readonly string[];
}

/** Routes and contracts, by name. */
export interface Routes {
  readonly [name: string]: Route | Contract;
}

/** What `contract` gives. */
export interface Contract<R extends Routes = Routes, O extends ContractOptions = ContractOptions> {
  readonly kind: "contract";
  readonly routes: R;
  readonly options: O;
}

/** The segments that start with a parameter, without the colon. */
type ParameterSegments<Path> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer After}`
    ? Name | ParameterSegments<`/${After}`>
    : Rest
  : never;

/** What may follow a parameter's name inside a segment. */
type Separator =
  | "."
  | ":"
  | "-:"
  | ","
  | ";"
  | "@"
  | "~"
  | "+"
  | "="
  | "!"
  | "("
  | ")"
  | "'"
  | "&"
  | " "
  | "?"
  | "#";

type ParamsKeys<D> = D extends { readonly params: infer C extends AnyCodec }
  ? keyof C["~encoded"]
  : never;

type Unless<Names, Complaint> = [Names] extends [never] ? unknown : Complaint;

type UnlessPartly<Segment, Keys> =
  Segment extends `${`${Keys & string}${Separator}` | `{${Keys & string}}`}${string}`
    ? never
    : Segment;

type UnlessInside<Key, Path> = Key extends string
  ? Path extends
      `${string}:${Key}${"" | `${Separator | "/"}${string}`}` | `${string}:{${Key}}${string}`
    ? never
    : Key
  : Key;

type Uncovered<Path, Keys> = UnlessPartly<Exclude<ParameterSegments<Path>, Keys>, Keys>;

type Unplaced<Path, Keys> = string extends Path | Keys
  ? never
  : UnlessInside<Exclude<Keys, ParameterSegments<Path>>, Path>;

/** Most paths name exactly the keys of `params`, each in a whole segment, so that is tried first. */
type CheckedPath<Path, Keys> = [Keys, ParameterSegments<Path>] extends [
  ParameterSegments<Path>,
  Keys,
]
  ? unknown
  : Unless<
      Uncovered<Path, Keys>,
      { readonly "path parameters with no codec in params": Uncovered<Path, Keys> }
    > &
      Unless<
        Unplaced<Path, Keys>,
        { readonly "params that are not in the path": Unplaced<Path, Keys> }
      >;

/**
 * Makes a faulty definition a type error, by requiring a property whose name states the mistake.
 */
export type Checked<D extends RouteDefinition> = CheckedPath<D["path"], ParamsKeys<D>> &
  (D["method"] extends "GET" | "HEAD" ? { readonly body?: never } : unknown) & {
    readonly [K in Exclude<keyof D, keyof RouteDefinition>]: never;
  };
