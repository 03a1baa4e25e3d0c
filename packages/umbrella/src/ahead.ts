// Only the names are promised: what these take and give changes with every edition of the compiler.
import {
  link as linkSaved,
  savedReading,
  savedTransforms,
  savedWriting,
} from "@twoway/compiler/internal";

/** Only for the modules that `twoway compile` writes. */
export const link: (codec: never, saved: never) => unknown = linkSaved;
/** Only for the modules that `twoway compile` writes. */
export const readRuntime: () => unknown = savedReading;
/** Only for the modules that `twoway compile` writes. */
export const transformRuntime: () => unknown = savedTransforms;
/** Only for the modules that `twoway compile` writes. */
export const writeRuntime: () => unknown = savedWriting;
