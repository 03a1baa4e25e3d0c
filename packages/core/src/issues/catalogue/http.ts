// Requests that cannot be read or sent.
import { quote } from "../describe-value.js";
import type { BuiltInReport } from "../draft.js";
import type { Issue } from "../issue.js";
import type { MultipartFault } from "../params.js";

const MULTIPART_FAULTS: Record<MultipartFault, string> = {
  noBoundary: "the content type has no boundary; with FormData, let fetch set that header",
  otherBoundary: "the body does not hold the boundary that the content type names",
  lineEnding: "its lines must end in CRLF",
  unclosed: "it ends before its closing boundary",
  transferEncoding: "a part's transfer encoding cannot be read",
  noBlankLine: "a part has no blank line after its headers",
  noName: "a part has no name in its Content-Disposition",
};

export const noBody = (): BuiltInReport => ({
  code: "missing",
  message: "expected a JSON body, got none",
  params: { messageKey: "missing.body" },
});

export const brokenEscape = (): BuiltInReport => ({
  code: "syntax",
  message: "expected percent escapes that spell UTF-8, got a malformed one",
  params: { messageKey: "syntax.percentEscape" },
});

/** `label` is the charset that the request names, if any. */
export const wrongCharset = (label: string | undefined): BuiltInReport => ({
  code: "syntax",
  message: label
    ? "expected text in the charset that the content type names, got other bytes; send UTF-8, and label it so"
    : "expected text in UTF-8, got other bytes",
  params: { messageKey: label ? "syntax.wrongCharset" : "syntax.notUtf8" },
});

export const jsonForForm = (): BuiltInReport => ({
  code: "syntax",
  message: "expected a URL-encoded form, got JSON",
  params: { messageKey: "syntax.jsonForForm" },
});

export const brokenMultipart = (fault: MultipartFault): BuiltInReport => ({
  code: "syntax",
  message: `the multipart form is malformed: ${MULTIPART_FAULTS[fault]}`,
  params: { messageKey: `syntax.${fault}` },
});

export const longPartHeaders = (limit: number): BuiltInReport => ({
  code: "syntax",
  message: `the multipart form is malformed: a part has over ${limit} bytes of headers`,
  params: { messageKey: "syntax.longHeaders", limit },
});

/** Stands in for what a callback threw, which a client must not see. */
export const valueRefused = (): BuiltInReport => ({
  code: "custom",
  message: "the value was refused",
  params: { messageKey: "custom.refused" },
});

export const otherRoute = (route: string): BuiltInReport => ({
  code: "format",
  message: `with this value the request would go to ${route}`,
  params: { messageKey: "format.otherRoute", route },
});

export const lostPathParameter = (): BuiltInReport => ({
  code: "format",
  message: 'a path parameter cannot be empty, "." or ".."',
  params: { messageKey: "format.pathParameter" },
});

export const splitPathParameter = (): BuiltInReport => ({
  code: "format",
  message: "a path parameter cannot hold the text that parts it from the one before",
  params: { messageKey: "format.pathParameter" },
});

export const headerCharacter = (): BuiltInReport => ({
  code: "format",
  message: "a header holds no line break, no control character and nothing beyond Latin-1",
  params: { messageKey: "format.headerCharacter" },
});

export const headerSpace = (): BuiltInReport => ({
  code: "format",
  message: "a header loses the spaces at its ends",
  params: { messageKey: "format.headerSpace" },
});

export const skippedEvents = (event: string, issue: Issue): Issue => ({
  ...issue,
  message: `events named ${quote(event)} are skipped where they do not fit: ${issue.message}`,
  params: { ...issue.params, event },
});
