// Compares two OpenAPI documents. A named schema is compared once, and not again in each route or
// schema that uses it. For that, the new version of a user is given the old version of the schema.
// Say `Order` has a `Customer`, and `Customer` gains a field. The new `Order` with the old `Customer`
// in it equals the old `Order`, so only `Customer` shows a change, and it is listed with the routes that reach it.
import * as t from "@twoway/core/internal";
import type { Node } from "@twoway/core/internal";
import { contract, diff, encodedChanges, requestChanges, reversed } from "@twoway/http/internal";
import type { Contract } from "@twoway/http/internal";
import { alike, COMPATIBILITIES, verdictsOf, type Diff } from "@twoway/schema/internal";
import { buildRoute } from "../openapi/build-route.js";
import { codecsOf, mapCodecs, type RoutePlan, type Side } from "../openapi/plan.js";
import type { StatusLine } from "../shell/status-line.js";
import { pluralize } from "../shell/terminal.js";
import type { AnyChange } from "./judgement.js";
import { NamedSchemas } from "./named-schemas.js";

/** A route that both versions have. */
type Pair = readonly [before: RoutePlan, after: RoutePlan];

const labelOf = ({ operation, path }: RoutePlan): string => `${operation.method} ${path}`;

function addressOf({ operation, path, body, replies }: RoutePlan, isAlone: boolean): string {
  const variant = [
    body.format === "form",
    [...replies.values()].some(({ format }) => format === "events"),
  ];
  const template = operation.path.replace(/\{[^{}]*\}/g, "{}");
  const [, label = ""] = path.split("#");
  return `${operation.method} ${template} ${label} ${isAlone ? "" : variant.join()}`;
}

export function contractOf(plans: readonly RoutePlan[]): Contract {
  return contract(
    Object.fromEntries(plans.map((plan) => [`${labelOf(plan)} ${plan.suffix}`, buildRoute(plan)])),
  );
}

/** One side of both versions. */
class SideVersions {
  private readonly older: NamedSchemas;
  private readonly newer: NamedSchemas;

  constructor(
    private readonly side: Side,
    before: readonly RoutePlan[],
    after: readonly RoutePlan[],
  ) {
    this.older = new NamedSchemas(before.flatMap((plan) => codecsOf(plan, side)));
    this.newer = new NamedSchemas(after.flatMap((plan) => codecsOf(plan, side)));
  }

  /**
   * Returns a function that puts the old version of each named schema that `olds` use into a new
   * codec. Where nothing else differs, it gives the old codec itself.
   */
  withOldSchemas(olds: readonly Node[]): (codec: Node) => Node {
    const shared = this.older.usedBy(olds);
    const graft: (node: Node) => Node = t.remembered((node) => {
      const name = this.newer.nameOf(node);
      return name !== undefined && shared.has(name)
        ? this.older.byName.get(name)!
        : t.mapChildren(node, graft);
    });
    return (codec) => olds.find((old) => alike(old, graft(codec), "same")) ?? graft(codec);
  }

  schemaChanges(pairs: readonly Pair[], status: StatusLine): AnyChange[] {
    const { side, older, newer } = this;
    const users = new Map<string, { route: string; distance: number }[]>();
    for (const [before, after] of pairs) {
      const [used, route] = [older.usedBy(codecsOf(before, side)), labelOf(after)];
      [...newer.usedBy(codecsOf(after, side))].forEach((name, distance) => {
        if (used.has(name) && !users.get(name)?.push({ route, distance }))
          users.set(name, [{ route, distance }]);
      });
    }
    return [...users].flatMap(([schema, uses], index) => {
      status.update(() => `Comparing ${side} schemas: ${index} of ${users.size}`);
      const was = older.byName.get(schema)!.inner;
      const versions = [was, this.withOldSchemas([was])(newer.byName.get(schema)!.inner)] as const;
      const changes =
        side === "request"
          ? requestChanges(versions, {})
          : encodedChanges(versions, {}).map(reversed);
      if (!changes.length) return [];
      // A report names only the first few, so those that use the schema most directly come first.
      const routes = [
        ...new Set(uses.sort((a, b) => a.distance - b.distance).map(({ route }) => route)),
      ];
      return changes.map((change) => ({ schemas: [schema], routes, ...change }));
    });
  }
}

/** One change for several that say the same. The one that breaks the most leads, and gives the witness. */
function joined(changes: AnyChange[]): AnyChange {
  const { undecided: _, ...main } = changes.sort((a, b) => b.breaks.length - a.breaks.length)[0]!;
  const all = <T>(part: (change: AnyChange) => readonly T[] | undefined): T[] => [
    ...new Set(changes.flatMap((change) => part(change) ?? [])),
  ];
  const breaks = all((change) => change.breaks);
  const undecided = all((change) => change.undecided).filter((one) => !breaks.includes(one));
  const texts = changes.flatMap((change) => Object.entries(change.texts ?? {})).reverse();
  return {
    ...main,
    ...(main.schemas && { schemas: all((change) => change.schemas) }),
    routes: all((change) => change.routes),
    breaks,
    ...(undecided.length > 0 && { undecided }),
    ...(texts.length > 0 && { texts: Object.fromEntries(texts) }),
  };
}

/**
 * Lists equal changes once. They come from a schema that both sides use or that others extend, and
 * from a parameter, a reply or a security scheme that routes share.
 */
function withoutRepeats(changes: readonly AnyChange[]): AnyChange[] {
  const found = new Map<string, AnyChange[]>();
  for (const change of changes) {
    const { in: part, route, status, range, path, message, breaks, undecided } = change;
    const verdicts = COMPATIBILITIES.map((one) => [
      breaks.includes(one),
      !!undecided?.includes(one),
    ]);
    const key = JSON.stringify([
      part,
      part === "route" && route,
      status ?? range,
      path,
      message,
      part && verdicts,
    ]);
    if (!found.get(key)?.push(change)) found.set(key, [change]);
  }
  return [...found.values()].map(joined);
}

/** The plans come from `comparablePlans`. */
export function diffDocuments(
  before: readonly RoutePlan[],
  after: readonly RoutePlan[],
  status: StatusLine,
): Diff {
  status.show(`Comparing ${pluralize(after.length, "route")}`);
  const sides = {
    request: new SideVersions("request", before, after),
    reply: new SideVersions("reply", before, after),
  };
  const byAddress = new Map(
    before.flatMap((plan) => [true, false].map((isAlone) => [addressOf(plan, isAlone), plan])),
  );

  const pairs: Pair[] = [];
  const isolated = after.map((plan) => {
    const old = byAddress.get(addressOf(plan, false)) ?? byAddress.get(addressOf(plan, true));
    if (!old) return plan;
    pairs.push([old, plan]);
    const request = sides.request.withOldSchemas(codecsOf(old, "request"));
    const reply = sides.reply.withOldSchemas(codecsOf(old, "reply"));
    return mapCodecs(plan, (codec, side) => (side === "request" ? request : reply)(codec));
  });
  const inRoutes = diff(contractOf(before), contractOf(isolated)).changes;
  const changes = withoutRepeats([
    ...inRoutes.map((change) => ({ ...change, routes: [change.route] })),
    ...sides.request.schemaChanges(pairs, status),
    ...sides.reply.schemaChanges(pairs, status),
  ]);
  status.clear();
  return { ...verdictsOf(changes), changes };
}
