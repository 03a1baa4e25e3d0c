// Only the names are promised: what these take and give changes with every edition of the compiler.
import {
  link as linkSaved,
  readRuntime as readHelpers,
  transformRuntime as transformHelpers,
  writeRuntime as writeHelpers,
} from "@twoway/compiler/linker";

/** Only for the modules that `twoway compile` writes. */
export const link: (codec: never, saved: never) => unknown = linkSaved;
/** Only for the modules that `twoway compile` writes. */
export const readRuntime: () => unknown = readHelpers;
/** Only for the modules that `twoway compile` writes. */
export const transformRuntime: () => unknown = transformHelpers;
/** Only for the modules that `twoway compile` writes. */
export const writeRuntime: () => unknown = writeHelpers;
