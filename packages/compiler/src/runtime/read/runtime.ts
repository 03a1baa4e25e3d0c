import { setOwn } from "@twoway/core/internal";
import { GIVE_UP } from "../give-up.js";
import { keysOnly } from "../keys-only.js";
import { readAny, readNewKey } from "./any-json.js";
import { readBoolean } from "./booleans.js";
import { readDate } from "./dates.js";
import { readBigint, readDecimal } from "./exact-numbers.js";
import { ABSENT, addKept, nextField } from "./members.js";
import { readNumber } from "./doubles.js";
import { readInt } from "./integers.js";
import { accepted, decodeMap, readPlainly, runAt } from "./plain.js";
import { reader, skipSpace } from "./reader.js";
import { skipValue } from "./skip.js";
import { readAmong, readString } from "./strings.js";
import { findTag, memberByKeys, tagTable } from "./tags.js";
import { textReader } from "./text-reader.js";
import { fieldTable, readFields, setPresent } from "./wide-objects.js";
import { findWord, wordTable } from "./word-table.js";

/** All that a generated reader may call. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- `ReadRuntime` is inferred from this list
export function readRuntime() {
  return {
    ABSENT,
    GIVE_UP,
    accepted,
    addKept,
    decodeMap,
    fieldTable,
    readFields,
    setPresent,
    readBoolean,
    findTag,
    findWord,
    keysOnly,
    memberByKeys,
    nextField,
    readAmong,
    readAny,
    readBigint,
    readDate,
    readDecimal,
    readInt,
    readNewKey,
    readNumber,
    readPlainly,
    readString,
    reader,
    runAt,
    setOwn,
    skipSpace,
    skipValue,
    tagTable,
    textReader,
    wordTable,
  };
}

export type ReadRuntime = ReturnType<typeof readRuntime>;
