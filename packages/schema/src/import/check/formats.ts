// The values of `format` that JSON Schema defines.
import {
  email,
  hostname,
  ipv4,
  ipv6,
  isoDate,
  isoDateTime,
  isoDuration,
  isoTime,
  isUri,
  uri,
  uuid,
  type Rule,
} from "@twoway/core/internal";
import { isExpression } from "../../patterns/syntax.js";

/** The rule of ours that says the same as a format. */
export function formatRule(format: string): Rule<string | null> | undefined {
  const rules = {
    "date-time": isoDateTime,
    date: isoDate,
    time: isoTime,
    duration: isoDuration,
    email,
    hostname,
    ipv4,
    ipv6,
    uri,
    uuid,
  };
  return Object.hasOwn(rules, format) ? rules[format as keyof typeof rules]() : undefined;
}

/** A relative reference is a URI once it has a scheme, but its first segment holds no colon. */
const isUriReference = (text: string): boolean =>
  /^[^/?#]*:/.test(text) ? isUri(text) : isUri(`a:${text}`);

/** RFC 3987 lets other characters stand wherever a URI may have an escape. */
const asUri = (text: string): string =>
  text.replace(/[^\0-\x9f\p{Cs}\p{Noncharacter_Code_Point}]/gu, "%20");

const isPointer = (text: string): boolean => /^(\/|$)/.test(text) && !/~(?![01])/.test(text);

/** RFC 6570. Its errata allow an apostrophe among the literals. */
function isUriTemplate(text: string): boolean {
  const variable = /^(\w|%[\da-f]{2})(\.?(\w|%[\da-f]{2}))*(:[1-9]\d{0,3}|\*)?$/i;
  const literals = text.replace(/\{[+#./;?&=,!@|]?([^{}]*)\}/g, (whole, list: string) =>
    list.split(",").every((name) => variable.test(name)) ? "/" : whole,
  );
  return !/[\p{Cc} "<>\\^`{|}]|%(?![\da-f]{2})/iu.test(literals);
}

/** For a format that has no rule of ours: how it reads after "expected", and its test. */
export function formatTest(format: string): [string, (text: string) => boolean] | undefined {
  switch (format) {
    case "uri-reference":
      return ["a URI or a relative reference", isUriReference];
    case "iri":
      return ["an IRI", (text) => isUri(asUri(text))];
    case "iri-reference":
      return ["an IRI or a relative reference", (text) => isUriReference(asUri(text))];
    case "uri-template":
      return ["a URI template", isUriTemplate];
    case "json-pointer":
      return ["a JSON Pointer", isPointer];
    case "relative-json-pointer":
      return [
        "a relative JSON Pointer",
        (text) => /^\d/.test(text) && isPointer(text.replace(/^(0|[1-9]\d*)(#$)?/, "")),
      ];
    case "regex":
      return ["a regular expression", isExpression];
    default:
      return undefined;
  }
}

/** A format that JSON Schema does not define, such as `int32`, is only ever an annotation. */
export function formatSupport(format: string): "asserted" | "annotation" | "none" {
  if (formatRule(format) ?? formatTest(format)) return "asserted";
  return /^idn-(email|hostname)$/.test(format) ? "none" : "annotation";
}
