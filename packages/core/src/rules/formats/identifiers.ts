// Ids, slugs and versions.
import { formatRule } from "./format-rule.js";
import { countFrom, optionsAndMessage } from "./options.js";
import { isCuid2, isNanoid, isSemver, isSlug, isUlid } from "../../formats/identifiers.js";
import { isUuid, isUuidVersion } from "../../formats/uuid.js";
import {
  CUID2,
  nanoidFormat,
  SEMVER,
  SLUG,
  ULID,
  uuidFormat,
} from "../../issues/catalogue/formats.js";
import type { Message } from "../../issues/issue.js";
import type { FormatOptions } from "../../issues/params.js";
import type { Rule } from "../../types/codec.js";

/**
 * A UUID in either letter case (RFC 9562). Without `version`, any version and variant passes.
 *
 * @example
 * t.is(t.string.with(t.uuid({ version: 4 })), "6f1c2a9e-4b7d-4e35-9a08-3c5d7e91b2f4"); // => true
 */
export function uuid(
  options?: { readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined } | Message,
  message?: Message,
): Rule<string | null> {
  const [params, own] = optionsAndMessage<FormatOptions["uuid"]>("uuid", options, message, {
    version: [undefined, 1, 2, 3, 4, 5, 6, 7, 8],
  });
  const { version } = params;
  return formatRule(
    uuidFormat(params),
    version ? (text) => isUuidVersion(text, version) : isUuid,
    own,
  );
}

/** A ULID: 26 characters of Crockford's base 32, in either letter case. */
export function ulid(message?: Message): Rule<string | null> {
  return formatRule(ULID, isUlid, message);
}

/** A Nano ID: letters, digits, `_` and `-`. There are 21, unless `length` says otherwise. */
export function nanoid(
  options?: { readonly length?: number | undefined } | Message,
  message?: Message,
): Rule<string | null> {
  const [{ length = 21 }, own] = optionsAndMessage<{ length?: number }>(
    "nanoid",
    options,
    message,
    {
      length: countFrom(1),
    },
  );
  return formatRule(nanoidFormat(length), (text) => isNanoid(text, length), own);
}

/** A Cuid2: 2 to 32 small letters and digits, starting with a letter. */
export function cuid2(message?: Message): Rule<string | null> {
  return formatRule(CUID2, isCuid2, message);
}

/** Words of small ASCII letters and digits, joined by one `-` or `_`: `my-first-post`. */
export function slug(message?: Message): Rule<string | null> {
  return formatRule(SLUG, isSlug, message);
}

/** A version of Semantic Versioning 2.0.0, such as `1.4.0-beta.2`. It has no `v`, and is no range. */
export function semver(message?: Message): Rule<string | null> {
  return formatRule(SEMVER, isSemver, message);
}
