// Each library as a service uses it: nothing is compiled before a schema's first request.
import type { Contender } from "../contenders/contender.js";
import { native } from "../contenders/native.js";
import { sury } from "../contenders/sury.js";
import { builtCopies, noEvalCopy } from "../contenders/twoway.js";
import { valibot } from "../contenders/valibot.js";
import { zod } from "../contenders/zod.js";
import type { Settings } from "../harness/suite.js";

export interface ServiceContender extends Contender {
  readonly nodeFlags?: readonly string[];
}

/** With nothing to convert, the quickest checked write is to validate and then stringify. */
const validatingWriter = (contender: Contender): Contender => ({
  ...contender,
  operations: {
    ...contender.operations,
    stringify: `((check) => (value) => JSON.stringify(check(value)))(${contender.operations.decode})`,
  },
});

export const serviceContenders = (settings: Settings): ServiceContender[] => [
  native,
  ...builtCopies(settings, ".", "plain"),
  { ...noEvalCopy(settings), nodeFlags: ["--disallow-code-generation-from-strings"] },
  validatingWriter(zod),
  validatingWriter(valibot),
  sury,
];
