import { DefinitionError, describeValue, isObject } from "@twoway/core/internal";
import type { Contract, ContractOptions, Route, Routes } from "./definition.js";
import { labelOf, pathOf, responsesOf, type Endpoint } from "./endpoint.js";
import { prefixOf, templateOf } from "./path.js";
import { endpointOf } from "./route.js";

const KNOWN_OPTION = /^(prefix|responses|security|tags)$/;

/** At run time a contract has these too. The public type hides them. */
interface Resolved extends Contract {
  readonly endpoints: readonly Endpoint[];
}

/** Whether a value came from `contract`, in either module format. */
export function isContract(value: unknown): value is Contract {
  const { kind, endpoints } = (value ?? {}) as Partial<Resolved>;
  return kind === "contract" && Array.isArray(endpoints);
}

/** Every route of a contract, at any depth, in the order written. */
export function endpointsOf(api: unknown, where: string): readonly Endpoint[] {
  if (isContract(api)) return (api as Resolved).endpoints;
  throw new DefinitionError(`${where}: expected a contract, got ${describeValue(api)}`);
}

function endpointsIn(member: Route | Contract | undefined, key: string): readonly Endpoint[] {
  if (member?.kind === "route") return [endpointOf(member.definition)];
  if (isContract(member)) return endpointsOf(member, "contract");
  throw new DefinitionError(
    `contract: expected route(…) or contract(…) at "${key}", got ${describeValue(member)}`,
  );
}

function refuseClashes(endpoints: readonly Endpoint[]): void {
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

/** An API: routes and other contracts, by name. The handler and the client have the same shape. */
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
  const endpoints = Object.entries(routes).flatMap(([key, member]) =>
    endpointsIn(member, key).map((inner): Endpoint => {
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
  refuseClashes(endpoints);
  return Object.freeze({ kind: "contract", routes, options, endpoints });
}
