import { DefinitionError, describeValue, isObject } from "@twoway/core/internal";
import type { DeclaredReply } from "./body.js";
import type { Contract, ContractOptions, Route, Routes } from "./definition.js";
import {
  bodyOf,
  labelOf,
  pathOf,
  responsesOf,
  takesInput,
  TEXT_PARTS,
  type Endpoint,
} from "./endpoint.js";
import { checkHeaders, fixedKeys } from "./parameters.js";
import { checkDistinct, prefixOf, templateOf } from "./path.js";
import { checkParams, endpointOf, textPartsOf } from "./route.js";
import { mergeParts } from "./shared-parts.js";
import { variantOf } from "./variants.js";

const KNOWN_OPTION = /^(prefix|params|query|headers|cookies|responses|validation|security|tags)$/;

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
      if (
        other.method === endpoint.method &&
        other.search === endpoint.search &&
        variantOf(other) === variantOf(endpoint)
      ) {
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

/** An endpoint's own replies, those that a contract shares, and the one for validation errors. */
function allReplies(
  endpoint: Endpoint,
  shared: Endpoint["responses"],
  where: string,
): Endpoint["responses"] {
  const all = new Map([...shared, ...endpoint.responses]);
  if (endpoint.validation && takesInput(endpoint)) {
    const { status, codec } = endpoint.validation;
    const own: DeclaredReply = all.get(status) ?? bodyOf(codec, where);
    // A client could not tell two replies with one status apart.
    if (own.format !== "json" || own.codec !== (codec as unknown) || own.headers || own.cookies) {
      throw new DefinitionError(
        `${where}: validation errors have the status ${status} too, so declare the same codec for both`,
      );
    }
    all.set(status, own);
  }
  return new Map([...all].sort(([a], [b]) => (String(a) < String(b) ? -1 : 1)));
}

/**
 * An API: routes and nested contracts, by name. Handlers and clients have the same structure.
 *
 * @example
 * const orders = contract({ get, add }, { prefix: "/orders", responses: { 401: problem } });
 * const api = contract({ orders, health });
 */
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
  const parts = textPartsOf(options, "contract");
  const declared = fixedKeys(parts.params, "contract");
  const prefix = prefixOf(options.prefix, declared, "contract, prefix");
  checkParams(prefix, declared, "contract, prefix");
  const responses = responsesOf(options.responses ?? {}, "contract");
  if (options.validation && !options.validation.toBody) {
    throw new DefinitionError("contract: expected validationError(…) for validation");
  }
  const endpoints = Object.entries(routes).flatMap(([key, entry]) =>
    endpointsIn(entry, key).map((inner): Endpoint => {
      const keys = [key, ...inner.keys];
      const name = keys.join(".");
      const where = `contract, "${name}"`;
      const segments = [...prefix, ...inner.segments];
      checkDistinct(segments, where);
      const merged = TEXT_PARTS.map((part) => [
        part,
        mergeParts(parts[part], inner[part], `${where}, ${part}`),
      ]);
      const endpoint: Endpoint = {
        ...inner,
        ...Object.fromEntries(merged),
        keys,
        name,
        segments,
        validation: inner.validation ?? options.validation,
        security: inner.security ?? options.security,
        tags: [...new Set([...(options.tags ?? []), ...inner.tags])],
      };
      if (parts.headers) checkHeaders(endpoint.headers, `${where}, headers`);
      return { ...endpoint, responses: allReplies(endpoint, responses, where) };
    }),
  );
  rejectConflicts(endpoints);
  return Object.freeze({ kind: "contract", routes, options, endpoints });
}
