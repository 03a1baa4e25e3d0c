import type { Node } from "@twoway/core/internal";
import type { Schema } from "../zod/internals.js";

/** How the translation of a schema gets the codecs of its parts. */
export interface Builder {
  /** For a part that never sees `undefined`, since the object or record around it deals with absence. */
  readonly present: (schema: Schema) => Node;
  /** For a part that may get any value, as the item of an array may. */
  readonly anyValue: (schema: Schema) => Node;
}

/** One of the two. A wrapper or a union builds its parts as it was built itself. */
export type Build = (schema: Schema) => Node;
