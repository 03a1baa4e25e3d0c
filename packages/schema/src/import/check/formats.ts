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
  type SchemaFormatName,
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

const TESTS: Record<SchemaFormatName, (text: string) => boolean> = {
  "uri-reference": isUriReference,
  iri: (text) => isUri(asUri(text)),
  "iri-reference": (text) => isUriReference(asUri(text)),
  "uri-template": isUriTemplate,
  "json-pointer": isPointer,
  "relative-json-pointer": (text) =>
    /^\d/.test(text) && isPointer(text.replace(/^(0|[1-9]\d*)(#$)?/, "")),
  regex: isExpression,
};

/** The test for a format that has no rule of ours. */
export function formatTest(format: string): ((text: string) => boolean) | undefined {
  return Object.hasOwn(TESTS, format) ? TESTS[format as SchemaFormatName] : undefined;
}

/** A format that JSON Schema does not define, such as `int32`, is only ever an annotation. */
export function formatSupport(format: string): "asserted" | "annotation" | "none" {
  if (formatRule(format) ?? formatTest(format)) return "asserted";
  return /^idn-(email|hostname)$/.test(format) ? "none" : "annotation";
}
