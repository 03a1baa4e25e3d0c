// The keys of `responses`: a status, a range such as "4XX", or "default".

/** A key of `responses` that stands for many statuses. */
export type StatusRange = "2XX" | "3XX" | "4XX" | "5XX" | "default";

export type StatusKey = number | StatusRange;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type AsNumber<Text> = Text extends `${infer N extends number}` ? N : never;
type InClass<First extends number> = Exclude<AsNumber<`${First}${Digit}${Digit}`>, 204 | 205 | 304>;

/** The statuses that a key names outright or as a range. */
type Covered<Key> = Key extends `${infer First extends number}XX` ? InClass<First> : Key;

type ByDefault<Keys> =
  | InClass<3 | 4 | 5>
  | ([Extract<Covered<Keys>, InClass<2> | 204 | 205>] extends [never] ? InClass<2> : never);

/** The statuses that `Key` stands for, in `responses` that have all of `Keys`. See `replyFor`. */
export type StatusOf<Key, Keys> = Key extends number
  ? Key
  : Key extends "default"
    ? Exclude<ByDefault<Keys>, Covered<Keys>>
    : Exclude<Covered<Key>, Keys>;

/** Whether HTTP forbids a body with this status. */
export const isBodiless = (status: StatusKey | string): boolean =>
  /^(204|205|304)$/.test(String(status));

/**
 * The reply that is declared for a status: its own, else its range's, else the default. A route that
 * declares a success has no default for other 2xx statuses, since its default describes errors. A
 * status that cannot have a body must be declared by its number.
 */
export function replyFor<Reply>(
  responses: ReadonlyMap<StatusKey, Reply>,
  status: StatusKey,
): Reply | undefined {
  const own = responses.get(status);
  if (own || isBodiless(status) || !/^[2-5](\d\d|XX)$/.test(String(status))) return own;
  const classOf = (key: StatusKey): string => String(key).charAt(0);
  const inRange = responses.get(`${classOf(status)}XX` as StatusRange);
  const isOtherSuccess =
    classOf(status) === "2" && [...responses.keys()].map(classOf).includes("2");
  return inRange ?? (isOtherSuccess ? undefined : responses.get("default"));
}
