// The constants of a contract's module that are not codecs: its servers, its groups, and `api`.
import { canonicalWire } from "@twoway/core/internal";
import type { Security } from "@twoway/http/internal";
import type { LoadedApi } from "../openapi/load-api.js";
import { call, constant, object, reference, type Property } from "../print/expression.js";
import type { Definition } from "../print/module.js";
import { isUsableName } from "../print/names.js";
import { keySource } from "../print/text.js";
import {
  routeComment,
  routeExpression,
  SCHEMES,
  securityExpression,
  type RouteContext,
} from "./print-route.js";
import { nameGiver, type Group, type NamedRoute } from "./route-names.js";

/**
 * TypeScript refuses to write the declaration of a constant whose inferred type is very long. So no
 * constant holds more routes than this, and a larger contract has its type written out.
 */
const MOST_ROUTES = 100;

/** The names that a module uses for more than codecs. */
export const OWN_NAMES: readonly string[] =
  `baseUrl servers ${SCHEMES} http contract route form events raw noBody`.split(" ");

function commonestSecurity(routes: readonly NamedRoute[]): Security {
  const counts = new Map<string, { security: Security; count: number }>();
  for (const { security } of routes.map(({ plan }) => plan.operation)) {
    const key = canonicalWire(security);
    counts.set(key, { security, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.security ?? {};
}

function settingsOf({ servers, plans }: LoadedApi): Definition[] {
  const used = plans.flatMap(({ operation }) => Object.entries(operation.security));
  const schemes = Object.fromEntries(
    used.map(([name, { scopes: _, ...scheme }]) => [name, scheme]),
  );
  const names = Object.keys(schemes)
    .map((name) => keySource(name))
    .map((key) => `${key}: http.SecurityScheme`);
  const definitions = [
    servers.length > 0 && {
      name: "baseUrl",
      comment: "For `createClient`.",
      value: constant(servers[0]),
    },
    servers.length > 1 && { name: "servers", value: constant(servers) },
    used.length > 0 && {
      name: SCHEMES,
      value: constant(schemes),
      annotation: `{ ${names.join("; ")} }`,
    },
  ];
  return definitions.flatMap((one) => (one ? { ...one, isCodec: false } : []));
}

export function contractDefinitions(
  api: LoadedApi,
  { groups, untagged }: { groups: readonly Group[]; untagged: readonly NamedRoute[] },
  name: string,
  context: RouteContext,
): Definition[] {
  const give = nameGiver(name, ...OWN_NAMES);
  const definitions = settingsOf(api);
  const add = (definition: Omit<Definition, "isCodec" | "pure">): void =>
    void definitions.push({ ...definition, isCodec: false, pure: true });

  /** `inner` gives the constant for each nested contract, by its key. */
  function defineContract(
    own: string,
    routes: readonly NamedRoute[],
    inner: Map<string, string>,
    tag?: string,
  ): void {
    // A nested contract with no security of its own would inherit it.
    const security = inner.size ? {} : commonestSecurity(routes);
    const nested = [...inner].map(([key, target]) => ({ key, value: reference(target) }));
    let properties = routes.map(({ name: key, plan }): Property => {
      return { key, value: routeExpression(plan, security, context), comment: routeComment(plan) };
    });
    const types = [...inner].map(([key, target]) => `  ${keySource(key)}: typeof ${target};\n`);
    const parts = types.length ? [`{\n${types.join("")}}`] : [];
    const isLarge = (inner.size ? api.plans : routes).length > MOST_ROUTES;
    if (isLarge) {
      const chunks = Array.from({ length: Math.ceil(routes.length / MOST_ROUTES) }, (_, index) => {
        const chunk = give(`${own}Routes${index + 1}`);
        add({
          name: chunk,
          value: object(properties.slice(index * MOST_ROUTES, (index + 1) * MOST_ROUTES)),
          exported: false,
        });
        return chunk;
      });
      parts.push(...chunks.map((chunk) => `typeof ${chunk}`));
      properties = chunks.map((chunk) => ({ key: "", value: reference(chunk), spread: true }));
    }
    const options = [
      ...(tag === undefined ? [] : [{ key: "tags", value: constant([tag]) }]),
      ...(Object.keys(security).length
        ? [{ key: "security", value: securityExpression(security) }]
        : []),
    ];
    add({
      name: own,
      comment:
        tag === undefined
          ? "Every operation, for `createClient` and `createHandler`."
          : api.tagDescriptions.get(tag),
      value: call(
        context.imported("contract"),
        object([...nested, ...properties]),
        ...(options.length ? [object(options)] : []),
      ),
      annotation: isLarge
        ? `http.Contract<${parts.join(parts.length > 2 ? " &\n  " : " & ")}, {}>`
        : undefined,
    });
  }

  const inner = new Map<string, string>();
  for (const group of groups) {
    const own = give(
      isUsableName(`${group.name}Api`) ? `${group.name}Api` : `group${group.name}Api`,
    );
    defineContract(own, group.routes, new Map(), group.tag);
    inner.set(group.name, own);
  }
  defineContract(name, untagged, inner);
  return definitions;
}
