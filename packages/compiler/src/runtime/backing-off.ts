import { FAILED, type FastCode } from "@twoway/core/internal";

/** Attempts that may fail in a row before any call is spared one. */
const PATIENCE = 16;
/** At worst one call in this many makes the attempt, so good input is soon fast again. */
const LONGEST_PAUSE = 32;

/**
 * An attempt that gives up was wasted. Where they all do, as when every text has comments or
 * brings a warning, this makes ever fewer. One success restores them all.
 */
export function backingOff(parse: FastCode["parse"]): FastCode["parse"] {
  let failures = 0;
  let pause = 0;
  return (text, options) => {
    if (pause > 0) {
      pause--;
      return FAILED;
    }
    const value = parse(text, options);
    failures = value === FAILED ? Math.min(failures + 1, PATIENCE + LONGEST_PAUSE) : 0;
    if (failures > PATIENCE) pause = failures - PATIENCE;
    return value;
  };
}
