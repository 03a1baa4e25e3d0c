import type { compile as realCompile } from "@twoway/compiler";

/** Returns the codec as it is: this entry never generates code. */
export const compile: typeof realCompile = (codec) => codec;
