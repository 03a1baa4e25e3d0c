export * from "./index.js";

export { writeJson } from "./adapter/messages.js";
export * from "./adapter/parts.js";
export * from "./adapter/support.js";

export {
  fromContractSnapshot,
  isContractSnapshot,
  toContractSnapshot,
} from "./changes/snapshot.js";
export { isContract } from "./contract/contract.js";
export { bodyConsumed, EXCHANGE, HOST, isCutOff } from "./server/exchange.js";
export type { Exchange, Incoming, Outgoing } from "./server/exchange.js";
export { fromRequest } from "./server/fetch.js";
export { refuse } from "./server/refusal.js";
export { createPacer } from "./server/pacer.js";
export { ByteBuffer } from "./wire/byte-buffer.js";
export { discard, type ChunkReader, type ReadResult } from "./wire/bytes.js";
export { ORIGIN, type Origin, type RouteOrigin } from "./client/origin.js";
export type { SuccessBody } from "./client/types.js";
export { writeBody, writeCookies, writeOwnHeaders, type Parts } from "./client/write-request.js";
export { isHeaderName, listHeaders } from "./wire/headers.js";
export { encodedChanges, requestChanges, reversed } from "./changes/directions.js";
export {
  essenceOf,
  EVENT_STREAM,
  isJsonType,
  isMediaRange,
  MULTIPART,
  URL_ENCODED,
} from "./wire/media-type.js";
