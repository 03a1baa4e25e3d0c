import { checkOptions, nodeOf, QUERY_STYLE } from "@twoway/core/internal";
import { verdictsOf, WAYS } from "@twoway/schema/internal";
import type { Change, Compatibility, DiffOptions, Verdict } from "@twoway/schema/internal";
import { endpointsOf } from "../contract/contract.js";
import type { Contract } from "../contract/definition.js";
import { labelOf, takesInput, type Signature } from "../contract/endpoint.js";
import { parametersOf } from "../contract/parameters.js";
import { templateOf } from "../contract/path.js";
import { problem, PROBLEM_TYPE, type RequestPart } from "../contract/problem.js";
import { HEADERS_STYLE, PARAMS_STYLE } from "../wire/strings.js";
import { bodyChanges } from "./bodies.js";
import { judged, requestChanges, reversed, writtenChanges, type Both } from "./ends.js";
import { overlapChanges } from "./overlaps.js";
import { securityChanges } from "./security.js";
import { movedParameters, namesInPath } from "./path-parameters.js";
import { keysOf, renamed, textChanges } from "./text-parts.js";

/** One difference between two contracts. Its `path` and `witness` lie within one part. */
export interface ContractChange extends Change {
  /** Such as `"GET /orders/:id"`. */
  readonly route: string;
  /** `"route"` for the route as a whole. */
  readonly in: RequestPart | "reply" | "security" | "route";
  /** For a reply. */
  readonly status?: number;
}

/** What `diff` gives for two contracts. */
export interface ContractDiff {
  /** Whether a client built on `before` can call a server of `after`. */
  readonly backward: Verdict;
  /** Whether a client built on `after` can call a server of `before`. */
  readonly forward: Verdict;
  readonly changes: readonly ContractChange[];
}

type Placed = Omit<ContractChange, "route">;

const place = (part: Placed["in"], changes: readonly Change[]): Placed[] =>
  changes.map((change) => ({ in: part, ...change }));

function textPartChanges([before, after]: Both<Signature>, options: DiffOptions): Placed[] {
  // A path parameter is known by its position, and a header by its name in any case.
  const byPosition = (name: string): string =>
    namesInPath(after)[namesInPath(before).indexOf(name)] ?? name;
  const headers = (after.headers && parametersOf(after.headers))?.flatMap(keysOf);
  const inAnyCase = (name: string): string =>
    headers?.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
  const same = (name: string): string => name;
  const parts = [
    ["params", PARAMS_STYLE, byPosition],
    ["query", QUERY_STYLE, same],
    ["headers", HEADERS_STYLE, inAnyCase],
  ] as const;
  return parts.flatMap(([part, style, nameOf]) => {
    if (before[part] === after[part] && part !== "params") return [];
    const codecs = [renamed(before[part], nameOf), renamed(after[part], same)] as const;
    return place(part, textChanges(codecs, style, options));
  });
}

function limitChanges([{ maxBytes: was }, { maxBytes: is }]: Both<Signature>): Change[] {
  if (was === is) return [];
  const message = `maxBytes was ${was ?? "the handler's"}, and is now ${is ?? "the handler's"}`;
  return was === undefined || is === undefined
    ? [{ path: [], message, breaks: [], undecided: [...WAYS] }]
    : [judged(message, [was, is], (client, server) => client <= server)];
}

/** Whether a client reads a server's reply of a status that only one of them declares. */
function readsStatus(status: number, client: Signature, server: Signature): boolean {
  const reply = server.responses.get(status);
  if (!reply) return true;
  // A client that sends anything expects the automatic 400, and reads any other of that shape.
  if (status !== 400 || !takesInput(client)) return false;
  if (reply.format !== "json" || reply.contentType !== PROBLEM_TYPE) return false;
  const changes = writtenChanges([reply.codec, nodeOf(problem, "diff")], {});
  return verdictsOf(changes).backward === "compatible";
}

function replyChanges([before, after]: Both<Signature>, options: DiffOptions): Placed[] {
  const statuses = new Set([...before.responses.keys(), ...after.responses.keys()]);
  return [...statuses].flatMap((status) => {
    const [was, is] = [before.responses.get(status), after.responses.get(status)];
    const message = is ? "the status is new" : "the status is gone";
    const changes =
      was && is
        ? bodyChanges([was, is], writtenChanges, options).map(reversed)
        : [
            judged(message, [before, after], (client, server) =>
              readsStatus(status, client, server),
            ),
          ];
    return place("reply", changes).map((change) => ({ ...change, status }));
  });
}

/** For a route that only the server has when the ends stand `way` round. */
function loneRouteChanges(
  route: Signature,
  clients: Map<string, Signature>,
  way: Compatibility,
  options: DiffOptions,
): Placed[] {
  const isNew = way === "backward";
  return place("route", [
    {
      path: [],
      message: `the route is ${isNew ? "new" : "gone"}`,
      breaks: [isNew ? "forward" : "backward"],
    },
    ...overlapChanges(route, clients.values(), way, options),
  ]);
}

function routeChanges(both: Both<Signature>, options: DiffOptions): Placed[] {
  const [before, after] = both;
  return [
    ...place("security", securityChanges([before.security, after.security])),
    ...place("params", movedParameters(both)),
    ...textPartChanges(both, options),
    ...place("body", [
      ...limitChanges(both),
      ...bodyChanges([before.body, after.body], requestChanges, options),
    ]),
    ...replyChanges(both, options),
  ];
}

function byAddress(api: Contract, where: string): Map<string, Signature> {
  return new Map(
    endpointsOf(api, where).map((one) => [`${templateOf(one.segments)} ${one.method}`, one]),
  );
}

/**
 * Judges a change to a contract by what travels: whether a client built on each version can call a
 * server of the other. Routes are matched by method and path, so their names may change.
 */
export function diff(before: Contract, after: Contract, options: DiffOptions = {}): ContractDiff {
  checkOptions(options, ["context"]);
  const [older, newer] = [byAddress(before, "diff: before"), byAddress(after, "diff: after")];
  const changes = [...new Map([...older, ...newer])].flatMap(([address, latest]) => {
    const before = older.get(address);
    const found = !before
      ? loneRouteChanges(latest, older, "backward", options)
      : newer.has(address)
        ? routeChanges([before, latest], options)
        : loneRouteChanges(before, newer, "forward", options);
    return found.map((change) => ({ route: labelOf(latest), ...change }));
  });
  return { ...verdictsOf(changes), changes };
}
