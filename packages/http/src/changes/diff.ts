import { checkOptions } from "@twoway/core/internal";
import { verdictsOf, COMPATIBILITIES } from "@twoway/schema/internal";
import type { Change, Compatibility, DiffOptions, Verdict } from "@twoway/schema/internal";
import { endpointsOf } from "../contract/contract.js";
import type { Contract } from "../contract/definition.js";
import { labelOf, type Signature } from "../contract/endpoint.js";
import { templateOf } from "../contract/path.js";
import type { RequestPart } from "../contract/problem.js";
import type { StatusRange } from "../contract/statuses.js";
import { COOKIES_STYLE, HEADERS_STYLE, PARAMS_STYLE } from "../wire/strings.js";
import { variantOf } from "../contract/variants.js";
import { bodyChanges } from "./bodies.js";
import { judgeChange, requestChanges, type Versions } from "./directions.js";
import { overlapChanges } from "./overlaps.js";
import { replyChanges } from "./replies.js";
import { securityChanges } from "./security.js";
import { styleChanges } from "./styles.js";
import { movedParameters, namesInPath } from "./path-parameters.js";
import { inCaseOf, renamed, textChanges } from "./text-parts.js";

/** One difference between two contracts. Its `path` and `witness` are relative to the part `in`. */
export interface ContractChange extends Change {
  /** Such as `"GET /orders/:id"`. */
  readonly route: string;
  /** `"route"` for the route as a whole. */
  readonly in: RequestPart | "reply" | "security" | "route";
  /** The status of the reply, where `in` is `"reply"`. */
  readonly status?: number;
  /** In place of `status`, for a reply that is declared for many statuses. */
  readonly range?: StatusRange;
  /** Set for the headers or cookies of a reply, and for the cookies in a request's headers. */
  readonly part?: "headers" | "cookies";
}

/** What `diff` gives for two contracts. */
export interface ContractDiff {
  /** Whether a client built on `before` can call a server of `after`. */
  readonly backward: Verdict;
  /** Whether a client built on `after` can call a server of `before`. */
  readonly forward: Verdict;
  readonly changes: readonly ContractChange[];
}

type PartChange = Omit<ContractChange, "route">;

const inPart = (part: PartChange["in"], changes: readonly Change[]): PartChange[] =>
  changes.map((change) => ({ in: part, ...change }));

function textPartChanges([before, after]: Versions<Signature>, options: DiffOptions): PartChange[] {
  // Path parameters are matched by position, and headers by name, ignoring case.
  const byPosition = (name: string): string =>
    namesInPath(after)[namesInPath(before).indexOf(name)] ?? name;
  const same = (name: string): string => name;
  const parts = [
    ["params", PARAMS_STYLE, byPosition],
    ["query", after.queryStyle, same],
    ["headers", HEADERS_STYLE, inCaseOf(after.headers)],
    ["cookies", COOKIES_STYLE, same],
  ] as const;
  return parts.flatMap(([part, style, nameOf]) => {
    if (before[part] === after[part] && part !== "params") return [];
    const codecs = [renamed(before[part], nameOf), renamed(after[part], same)] as const;
    const changes = textChanges(codecs, style, options);
    if (part !== "cookies") return inPart(part, changes);
    return inPart("headers", changes).map((change) => ({ ...change, part }));
  });
}

function queryStyleChanges([before, after]: Versions<Signature>): Change[] {
  if (!before.query || !after.query) return [];
  return styleChanges([before.query, after.query], [before.queryStyle, after.queryStyle]);
}

function limitChanges([{ maxBytes: was }, { maxBytes: is }]: Versions<Signature>): Change[] {
  if (was === is) return [];
  const message = `maxBytes was ${was ?? "the handler's"}, and is now ${is ?? "the handler's"}`;
  return was === undefined || is === undefined
    ? [{ path: [], message, breaks: [], undecided: [...COMPATIBILITIES] }]
    : [judgeChange(message, [was, is], (client, server) => client <= server)];
}

/**
 * The changes for a route that only one version has. In `direction`, that version is
 * the server.
 */
function unmatchedRouteChanges(
  route: Signature,
  clients: Map<string, Signature>,
  direction: Compatibility,
  options: DiffOptions,
): PartChange[] {
  const isNew = direction === "backward";
  return inPart("route", [
    {
      path: [],
      message: `the route is ${isNew ? "new" : "gone"}`,
      breaks: [isNew ? "forward" : "backward"],
    },
    ...overlapChanges(route, clients.values(), direction, options),
  ]);
}

function routeChanges(versions: Versions<Signature>, options: DiffOptions): PartChange[] {
  const [before, after] = versions;
  return [
    ...inPart("security", securityChanges([before.security, after.security])),
    ...inPart("params", movedParameters(versions)),
    ...textPartChanges(versions, options),
    ...inPart("query", queryStyleChanges(versions)),
    ...inPart("body", [
      ...limitChanges(versions),
      ...bodyChanges([before.body, after.body], requestChanges, options),
    ]),
    ...inPart("reply", replyChanges(versions, options)),
  ];
}

const addressOf = ({ segments, search, method }: Signature): string =>
  `${templateOf(segments)}${search} ${method}`;

/** The routes of each version by address. Where either has several at one, their variants count too. */
function byAddress(versions: Versions<readonly Signature[]>): Versions<Map<string, Signature>> {
  const shared = new Set<string>();
  for (const routes of versions) {
    const seen = new Set<string>();
    for (const address of routes.map(addressOf)) (seen.has(address) ? shared : seen).add(address);
  }
  const keyOf = (one: Signature): string =>
    shared.has(addressOf(one)) ? `${addressOf(one)} ${variantOf(one)}` : addressOf(one);
  const keyed = (routes: readonly Signature[]): Map<string, Signature> =>
    new Map(routes.map((one) => [keyOf(one), one]));
  return [keyed(versions[0]), keyed(versions[1])];
}

/**
 * Compares two contracts by their requests and replies, and tells whether a client built on each
 * version can call a server of the other. Routes are matched by method and path, so their names may
 * change.
 *
 * @example
 * const { backward, changes } = diff(released, api);
 * if (backward !== "compatible") console.error(changes);
 */
export function diff(before: Contract, after: Contract, options: DiffOptions = {}): ContractDiff {
  checkOptions(options, ["context"]);
  const [older, newer] = byAddress([
    endpointsOf(before, "diff: before"),
    endpointsOf(after, "diff: after"),
  ]);
  const changes = [...new Map([...older, ...newer])].flatMap(([address, latest]) => {
    const before = older.get(address);
    const found = !before
      ? unmatchedRouteChanges(latest, older, "backward", options)
      : newer.has(address)
        ? routeChanges([before, latest], options)
        : unmatchedRouteChanges(before, newer, "forward", options);
    return found.map((change) => ({ route: labelOf(latest), ...change }));
  });
  return { ...verdictsOf(changes), changes };
}
