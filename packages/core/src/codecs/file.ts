import { A_FILE, fileInJson, MULTIPART_HINT, wrongType } from "../issues/catalogue/types.js";
import { withHint } from "../issues/draft.js";
import { asCodec, define } from "../model/define.js";
import type { LeafNode } from "../model/node.js";
import type { Codec } from "../types/codec.js";

/** Duck-typed, since Bun tags a `File` as "Blob" and DOM emulators have their own classes. */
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
      return run.fail(node, withHint(wrongType(A_FILE, value, true), MULTIPART_HINT));
    },
    encode(value, run) {
      if (!isFile(value)) return run.mismatch(node, A_FILE, value);
      if (run.root.files || run.trusted) return value;
      return run.fail(node, fileInJson());
    },
  });
  return node;
}

/**
 * A `File` in a form, for `decodeForm` and `encodeForm`. JSON cannot hold one.
 *
 * @example
 * const Upload = t.object({ photo: t.file.with(t.maxLength(5_000_000)) });
 */
export const file: Codec<File, File> = /*#__PURE__*/ asCodec(/*#__PURE__*/ fileNode());
