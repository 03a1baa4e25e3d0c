import { MULTIPART } from "./media-type.js";

/** The escapes that HTML gives to a name in a multipart header. */
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/**
 * Writes a multipart body. `FormData` is not used, because it changes line breaks in text to CRLF.
 */
export function multipart(entries: Iterable<readonly [string, string | Blob]>): {
  content: Blob;
  contentType: string;
} {
  const boundary = `twoway-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
  const parts: BlobPart[] = [];
  for (const [name, value] of entries) {
    const file =
      typeof value === "string"
        ? ""
        : `; filename=${quoted((value as Partial<File>).name ?? "blob")}\r\nContent-Type: ${value.type || "application/octet-stream"}`;
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}${file}`;
    parts.push(`${head}\r\n\r\n`, value, "\r\n");
  }
  parts.push(`--${boundary}--\r\n`);
  return { content: new Blob(parts), contentType: `${MULTIPART}; boundary=${boundary}` };
}
