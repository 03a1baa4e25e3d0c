import type { FormatOptions } from "@twoway/core/internal";
import type { FormatFacts, FormatTable } from "./format-facts.js";

/** The facts of a format that one expression describes exactly. */
const exactly = (phrase: string, within: RegExp, typical: RegExp = within): FormatFacts => ({
  phrase,
  within,
  patterned: true,
  safe: [typical, within],
});

function uuid({ version }: FormatOptions["uuid"]): FormatFacts<FormatOptions["uuid"]> {
  const spelled = (digit: string, number: number, variant: string): RegExp =>
    new RegExp(`^${digit}{8}-${digit}{4}-${number}${digit}{3}-${variant}${digit}{3}-${digit}{12}$`);
  const within = version
    ? spelled("[\\da-fA-F]", version, "[89abAB]")
    : /^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/;
  return {
    phrase: version ? `a UUID of version ${version}` : "a UUID",
    keyword: "uuid",
    within,
    patterned: !!version,
    safe: [spelled("[\\da-f]", version ?? 4, "[89ab]"), within],
    implies: [{ name: "hostname" }],
    covers: (other) => !version || other.version === version,
  };
}

export const IDENTIFIERS: FormatTable<"uuid" | "ulid" | "nanoid" | "cuid2" | "slug" | "semver"> = {
  uuid,
  ulid: /*#__PURE__*/ exactly(
    "a ULID",
    /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,
    /^01[\dA-HJKMNP-TV-Z]{24}$/,
  ),
  nanoid: ({ length = 21 }: Partial<FormatOptions["nanoid"]>): FormatFacts =>
    exactly(`a Nano ID of length ${length}`, new RegExp(`^[\\w-]{${length}}$`)),
  cuid2: /*#__PURE__*/ exactly("a Cuid2", /^[a-z][a-z\d]{1,31}$/, /^[a-z][a-z\d]{23}$/),
  slug: /*#__PURE__*/ exactly(
    "a slug",
    /^[a-z\d]+([_-][a-z\d]+)*$/,
    /^[a-z]{3,8}(-[a-z]{3,8}){0,2}$/,
  ),
  semver: {
    phrase: "a semantic version",
    within: /^((0|[1-9]\d*)\.){2}(0|[1-9]\d*)(-[\dA-Za-z.-]+)?(\+[\dA-Za-z.-]+)?$/,
    patterned: true,
    safe: [
      /^\d\.[1-9]?\d\.\d(-beta\.\d)?$/,
      /^((0|[1-9]\d*)\.){2}(0|[1-9]\d*)(-[A-Za-z][\dA-Za-z-]*(\.(0|[1-9]\d*))?)?(\+[\dA-Za-z-]+)?$/,
    ],
  },
};
