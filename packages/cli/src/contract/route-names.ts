// Names the routes of a contract, and sorts them into groups by their first tag.
import type { Heading } from "../openapi/read-api.js";
import type { RoutePlan } from "../openapi/plan.js";
import { pascalCase } from "../print/names.js";

export interface NamedRoute {
  readonly name: string;
  readonly plan: RoutePlan;
}

export interface Group {
  readonly tag: string;
  readonly name: string;
  readonly routes: readonly NamedRoute[];
}

/** `list_pets` gives `listPets`, and `SMSList` gives `smsList`. Long names stay whole. */
export function camelCase(text: string): string {
  const lowered = /\p{Ll}/u.test(text) ? text : text.toLowerCase();
  const words = lowered.split(/[^\p{L}\p{M}\p{Nd}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  const start = /^\p{Lu}+(?=\p{Lu}\p{Ll}{2})|^\p{Lu}+/u;
  return words
    .map((word) => pascalCase(word))
    .join("")
    .replace(start, (letters) => letters.toLowerCase());
}

/** An operation with no id is named by its method and path: `getPetsById`. */
export function nameOf({ id, method, path }: Heading): string {
  return (
    camelCase(id ?? "") || camelCase(`${method.toLowerCase()} ${path.replaceAll("{", " by ")}`)
  );
}

/** Gives each name once, with a number after it where it is taken. */
export function nameGiver(...reserved: string[]): (name: string) => string {
  const taken = new Set(reserved);
  return (wanted) => {
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = wanted + number;
    taken.add(name);
    return name;
  };
}

/** A client with a function named `then` would be taken for a promise. */
const keyGiver = (): ((name: string) => string) => nameGiver("then");

/** An operation's own route takes its name before any further route of another operation can. */
function named(plans: readonly RoutePlan[], give: (name: string) => string): NamedRoute[] {
  const ownFirst = [...plans].sort((a, b) => +!!a.suffix - +!!b.suffix);
  const names = new Map(ownFirst.map((plan) => [plan, give(nameOf(plan.operation) + plan.suffix)]));
  return plans.map((plan) => ({ name: names.get(plan)!, plan }));
}

export function groupRoutes(plans: readonly RoutePlan[]): {
  groups: Group[];
  untagged: NamedRoute[];
} {
  const byTag = new Map<string | undefined, RoutePlan[]>();
  for (const plan of plans) {
    const [tag] = plan.operation.tags;
    if (!byTag.get(tag)?.push(plan)) byTag.set(tag, [plan]);
  }
  const give = keyGiver();
  const groups = [...byTag].flatMap(([tag, own]) =>
    tag === undefined
      ? []
      : { tag, name: give(camelCase(tag) || "group"), routes: named(own, keyGiver()) },
  );
  return { groups, untagged: named(byTag.get(undefined) ?? [], give) };
}
