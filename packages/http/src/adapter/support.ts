// What the adapters need from the rest of this package.
export type { Endpoint } from "../contract/endpoint.js";
export { matchSegment, spellSegment, type Segment } from "../contract/path.js";
export { isProblem, PROBLEM_TYPE } from "../contract/problem.js";
export { describeParameters, descriptionOf } from "../openapi/parameters.js";
export { describeOperation } from "../openapi/to-open-api.js";
export { DEFAULT_BODY_LIMIT } from "../server/read-body.js";
export { Refusal } from "../server/refusal.js";
export { ROUTES, type RouteTable, type ServedRoute } from "../server/route-table.js";
export { routeInfoOf } from "../server/serve-route.js";
export { withoutBody } from "../server/write-reply.js";
export { bodyReaderOf } from "../wire/body-reader.js";
export { readUpTo, type Bytes } from "../wire/bytes.js";
export { charsetOf, essenceOf, MULTIPART, URL_ENCODED } from "../wire/media-type.js";
