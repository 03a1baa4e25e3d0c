// Unions and `tagged` codecs, arranged for each job when it first needs them.
import {
  objectUnder,
  SECRET,
  traitsOf,
  type Direction,
  type Node,
  type Scalar,
  type TaggedNode,
  type UnionNode,
} from "@twoway/core/internal";
import { EnumTable } from "./enum-table.js";
import { TagFinder } from "./tag-finder.js";
import { tableOf, type Table } from "./table.js";
import { writesAsDeclared } from "../plans/objects.js";
import { candidatesOf, firstTagOf, soleObjectMember } from "../plans/pick-member.js";
import { watchesForTyped } from "../plans/typed-input.js";
import { decisionOf, listedEntries, skipsTag, type Decision } from "../plans/read-union.js";
import { taggedCasesOf } from "../plans/tagged.js";
import type { DistinguishingKeys } from "../plans/distinguishing-keys.js";
import { wordTable, type WordTable } from "../runtime/read/word-table.js";

/** A `Decision` with its look-up tables. With no `member`, `listed` or `cases`, the plain path reads. */
export class Route {
  member: Table | undefined = undefined;
  listed: EnumTable | undefined = undefined;
  tag: TagFinder | undefined = undefined;
  keys: WordTable | undefined = undefined;
  distinguishing: DistinguishingKeys | undefined = undefined;
  /** By the number of the tag, or of the member that the keys leave. With neither, the one to try. */
  cases: readonly Route[] = [];
  absent: Route | undefined = undefined;
  unlisted: Route | undefined = undefined;
}

function routeTo(member: Table | undefined): Route {
  const route = new Route();
  route.member = member;
  return route;
}

function routeOf(decision: Decision, known: Map<Decision, Route>): Route {
  let route = known.get(decision);
  if (route) return route;
  known.set(decision, (route = new Route()));
  if (decision.by === "member") route.member = tableOf(decision.member);
  else if (decision.by === "list") route.listed = new EnumTable(decision.entries);
  else if (decision.by === "first") route.cases = [routeTo(tableOf(decision.member))];
  else if (decision.by === "keys") {
    route.keys = wordTable(decision.distinguishing.keys.map((key) => [key]));
    route.distinguishing = decision.distinguishing;
    route.cases = decision.members.map((member) => routeTo(tableOf(member)));
  } else if (decision.by === "tag") {
    route.tag = new TagFinder(decision.path, decision.tags);
    route.cases = decision.cases.map((next) => routeOf(next, known));
    route.absent = routeOf(decision.absent, known);
    route.unlisted = routeOf(decision.unlisted, known);
  }
  return route;
}

/** The members for values of one type other than objects. */
interface ByValue {
  readonly listed: ReadonlyMap<unknown, Table>;
  readonly last: Table | undefined;
}

/** What picks the member for a value, in one direction. */
export class Picker {
  readonly tagKey: string | undefined;
  readonly byTag: ReadonlyMap<Scalar, Table>;
  readonly sole: Table | undefined;
  private readonly byType: (ByValue | undefined)[] = [];

  constructor(
    readonly node: UnionNode,
    readonly direction: Direction,
  ) {
    const tag = firstTagOf(node, direction);
    const sole = soleObjectMember(node, direction);
    this.tagKey = tag?.key;
    this.byTag = new Map([...(tag?.members ?? [])].map(([key, member]) => [key, tableOf(member)]));
    this.sole = sole && tableOf(sole);
  }

  /** `type` is a bit of `wireTypeOf`. */
  ofType(type: number): ByValue {
    return (this.byType[type] ??= this.arrange(type));
  }

  private arrange(type: number): ByValue {
    const { listed, last } = candidatesOf(this.node, this.direction, type);
    const pairs = listed.flatMap(([member, values]) =>
      values.map((value) => [value, tableOf(member)] as const),
    );
    // The first member to list a value takes it.
    return { listed: new Map(pairs.reverse()), last: last && tableOf(last) };
  }
}

export class UnionTable {
  /** The values of a union of nothing but literals and exact enums. */
  readonly listed: EnumTable | undefined;
  readonly hasSecret: boolean;
  readonly watchesForTyped: boolean;
  private readonly routes: (Route | undefined)[] = [];
  private ownDecoding: Picker | undefined = undefined;
  private ownEncoding: Picker | undefined = undefined;

  constructor(private readonly node: UnionNode) {
    const entries = listedEntries(node);
    this.listed = entries && new EnumTable(entries);
    this.hasSecret = !!(traitsOf(node) & SECRET);
    this.watchesForTyped = watchesForTyped(node);
  }

  /** The reader's route for one JSON type, given as a bit of `wireTypeOf`. */
  routeFor(type: number): Route {
    return (this.routes[type] ??= this.arrange(type));
  }

  get decoding(): Picker {
    return (this.ownDecoding ??= new Picker(this.node, "decode"));
  }

  get encoding(): Picker {
    return (this.ownEncoding ??= new Picker(this.node, "encode"));
  }

  private arrange(type: number): Route {
    const decision = decisionOf(this.node, type);
    return decision ? routeOf(decision, new Map()) : new Route();
  }
}

/** One member of a `tagged` codec, as the writer sees it. */
interface TaggedCase {
  readonly table: Table;
  /** The text up to the member's own keys. It is empty for `otherwise`, which has no tag. */
  readonly opening: string;
  /** Whether the writer can add the member's keys after the tag. */
  readonly writable: boolean;
}

/** A member that decodes a value. It `ignoresTag` if it would drop the tag's key anyway. */
interface Decoder {
  readonly table: Table;
  readonly ignoresTag: boolean;
}

export class TaggedTable {
  readonly otherwise: Table | undefined;
  readonly watchesForTyped: boolean;
  private ownRoute: Route | undefined = undefined;
  private ownDecoders: ReadonlyMap<unknown, Decoder> | undefined = undefined;
  private ownWays: ReadonlyMap<unknown, TaggedCase> | undefined = undefined;

  constructor(private readonly node: TaggedNode) {
    this.otherwise = node.otherwise && tableOf(node.otherwise);
    this.watchesForTyped = watchesForTyped(node);
  }

  get route(): Route {
    return (this.ownRoute ??= this.arrange());
  }

  /** By tag. */
  get decoders(): ReadonlyMap<unknown, Decoder> {
    const decoderOf = (member: Node): Decoder => ({
      table: tableOf(member),
      ignoresTag: objectUnder(member)?.settings.unknownKeys === "drop",
    });
    return (this.ownDecoders ??= new Map(
      [...this.node.members].map(([tag, member]) => [tag, decoderOf(member)]),
    ));
  }

  /** By the label that `labelOf` gives. */
  get taggedCases(): ReadonlyMap<unknown, TaggedCase> {
    const { node } = this;
    return (this.ownWays ??= new Map(
      taggedCasesOf(node).map(({ label, tag, member }) => [
        label,
        {
          table: tableOf(member),
          opening: tag === undefined ? "" : `{${JSON.stringify(node.key)}:${JSON.stringify(tag)}`,
          writable: tag === undefined || writesAsDeclared(objectUnder(member)),
        },
      ]),
    ));
  }

  private arrange(): Route {
    const { key, members } = this.node;
    const route = new Route();
    route.tag = new TagFinder([key], [...members.keys()]);
    route.cases = [...members.values()].map((member) =>
      routeTo(skipsTag(member) ? tableOf(member, key) : undefined),
    );
    route.absent = routeTo(this.otherwise);
    route.unlisted = new Route();
    return route;
  }
}
