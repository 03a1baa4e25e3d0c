import { setOwn } from "@twoway/core/internal";
import { GIVE_UP } from "../runtime/give-up.js";
import { keysOnly } from "../runtime/keys-only.js";
import { readAny, readNewKey } from "../runtime/read/any-json.js";
import { readBoolean } from "../runtime/read/booleans.js";
import { readDate } from "../runtime/read/dates.js";
import { readBigint, readDecimal } from "../runtime/read/exact-numbers.js";
import { ABSENT, addKept, nextField, setPresent } from "../runtime/read/members.js";
import { readNumber } from "../runtime/read/doubles.js";
import { readInt } from "../runtime/read/integers.js";
import { accepted, decodeMap, readPlainly, runAt } from "../runtime/read/plain.js";
import { reader, skipSpace } from "../runtime/read/reader.js";
import { skipValue } from "../runtime/read/skip.js";
import { skipItem, withoutSkipped } from "../runtime/read/skipped.js";
import { readAmong, readString } from "../runtime/read/strings.js";
import { findTag, memberByKeys, tagTable } from "../runtime/read/tags.js";
import { noteItem } from "../runtime/read/findings.js";
import { findWord, wordTable } from "../runtime/read/word-table.js";
import { membersTable, readMembers } from "../tables/read/members.js";
import { readAgain } from "../tables/read/value.js";

/** All that a generated reader may call. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- `ReadRuntime` is inferred from this list
export function readRuntime() {
  return {
    ABSENT,
    GIVE_UP,
    accepted,
    addKept,
    decodeMap,
    membersTable,
    noteItem,
    readAgain,
    readMembers,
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
    skipItem,
    skipSpace,
    skipValue,
    tagTable,
    withoutSkipped,
    wordTable,
  };
}

export type ReadRuntime = ReturnType<typeof readRuntime>;
