import { asCodec, define } from "../model/define.js";
import type { LeafNode } from "../model/node.js";
import type { Codec } from "../types/codec.js";

/** Goes by the members, since Bun tags a `File` as "Blob" and DOM emulators have their own classes. */
export function isBlob(value: unknown): value is Blob {
  if (typeof value !== "object" || !value) return false;
  const { size, type, slice } = value as Partial<Blob>;
  return typeof slice === "function" && typeof size === "number" && typeof type === "string";
}

/** On Bun, the `name` of a file that was given none is `undefined`. */
export function isFile(value: unknown): value is File {
  return isBlob(value) && "name" in value;
}

function fileNode(): LeafNode {
  const node: LeafNode = define({
    kind: "file",
    decode(value, run) {
      if (isFile(value)) return value;
      const hint = "files travel in a multipart form, which decodeForm reads";
      return run.fail(node, { code: "type", expected: "a file", value, hint, mismatch: true });
    },
    encode(value, run) {
      if (!isFile(value)) return run.mismatch(node, "a file", value);
      if (run.root.files || run.trusted) return value;
      const message = "a file has no JSON form: only encodeForm writes one";
      return run.fail(node, { code: "type", message });
    },
  });
  return node;
}

/** A `File` in a form, for `decodeForm` and `encodeForm`. JSON cannot hold one. */
export const file: Codec<File, File> = /*#__PURE__*/ asCodec(/*#__PURE__*/ fileNode());
