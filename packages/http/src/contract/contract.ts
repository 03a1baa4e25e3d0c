import { DefinitionError, describeValue, isObject } from "@twoway/core/internal";
import type { Contract, ContractOptions, Route, Routes } from "./definition.js";
import { labelOf, pathOf, responsesOf, type Endpoint } from "./endpoint.js";
import { prefixOf, templateOf } from "./path.js";
import { endpointOf } from "./route.js";

const KNOWN_OPTION = /^(prefix|responses|security|tags)$/;

/** A contract as it is at run time. The public type hides `endpoints`. */
interface ResolvedContract extends Contract {
  readonly endpoints: readonly Endpoint[];
}

/** Whether a value came from `contract`, in either module format. */
export function isContract(value: unknown): value is Contract {
  const { kind, endpoints } = (value ?? {}) as Partial<ResolvedContract>;
  return kind === "contract" && Array.isArray(endpoints);
}

/** Every route of a contract, at any depth, in the order written. */
export function endpointsOf(api: unknown, where: string): readonly Endpoint[] {
  if (isContract(api)) return (api as ResolvedContract).endpoints;
  throw new DefinitionError(`${where}: expected a contract, got ${describeValue(api)}`);
}

function endpointsIn(entry: Route | Contract | undefined, key: string): readonly Endpoint[] {
  if (entry?.kind === "route") return [endpointOf(entry.definition)];
  if (isContract(entry)) return endpointsOf(entry, "contract");
  throw new DefinitionError(
    `contract: expected route(…) or contract(…) at "${key}", got ${describeValue(entry)}`,
  );
}

function rejectConflicts(endpoints: readonly Endpoint[]): void {
  const byTemplate = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints) {
    const template = templateOf(endpoint.segments);
    const others = byTemplate.get(template) ?? [];
    for (const other of others) {
      const both = `contract: "${other.name}" and "${endpoint.name}"`;
      if (other.method === endpoint.method) {
        throw new DefinitionError(`${both} are both ${labelOf(endpoint)}`);
      }
      // OpenAPI cannot describe one path under two spellings.
      if (pathOf(other) !== pathOf(endpoint)) {
        throw new DefinitionError(
          `${both} name the parameters of one path differently: ${pathOf(other)} and ${pathOf(endpoint)}`,
        );
      }
    }
    byTemplate.set(template, [...others, endpoint]);
  }
}

/** An API: routes and nested contracts, by name. Handlers and clients have the same structure. */
export function contract<R extends Routes, const O extends ContractOptions = {}>(
  routes: R,
  options: O = {} as O,
): Contract<R, O> {
  if (!isObject(routes as unknown)) {
    throw new DefinitionError(`contract: expected routes, got ${describeValue(routes)}`);
  }
  // A misspelt `security` would leave every route open.
  const unknown = Object.keys(options).find((key) => !KNOWN_OPTION.test(key));
  if (unknown !== undefined) throw new DefinitionError(`contract: there is no option "${unknown}"`);
  const prefix = prefixOf(options.prefix, "contract, prefix");
  const shared = responsesOf(options.responses ?? {}, "contract");
  const endpoints = Object.entries(routes).flatMap(([key, entry]) =>
    endpointsIn(entry, key).map((inner): Endpoint => {
      const keys = [key, ...inner.keys];
      return {
        ...inner,
        keys,
        name: keys.join("."),
        segments: [...prefix, ...inner.segments],
        responses: new Map([...new Map([...shared, ...inner.responses])].sort(([a], [b]) => a - b)),
        security: inner.security ?? options.security,
        tags: [...new Set([...(options.tags ?? []), ...inner.tags])],
      };
    }),
  );
  rejectConflicts(endpoints);
  return Object.freeze({ kind: "contract", routes, options, endpoints });
}
