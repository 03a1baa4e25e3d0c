export { events, form, noBody, raw } from "./contract/body.js";
export type {
  EventsBody,
  FormBody,
  FormOptions,
  NoBody,
  RawBody,
  ReplyWith,
  StreamedFormBody,
} from "./contract/body.js";
export { contract } from "./contract/contract.js";
export type {
  Contract,
  ContractOptions,
  Method,
  Route,
  RouteDefinition,
  Security,
  SecurityScheme,
} from "./contract/definition.js";
export type { RouteInfo } from "./contract/endpoint.js";
export { namedEvents, type NamedEvent } from "./contract/named-events.js";
export { problem } from "./contract/problem.js";
export type { Problem, ProblemInput, RequestIssue, RequestPart } from "./contract/problem.js";
export { withCookies, withHeaders } from "./contract/reply-parts.js";
export { validationError, type ValidationError } from "./contract/validation-error.js";
export { route } from "./contract/route.js";
export type { Upload } from "./contract/form-options.js";
export type { HeadersInput, RawInput, Received, Sent, SetCookie } from "./contract/payloads.js";

export { createHandler } from "./server/create-handler.js";
export type { CorsOptions } from "./server/cors.js";
export { declaredError } from "./server/declared-error.js";
export type { DeclaredError, DeclaredErrorClass } from "./server/declared-error.js";
export { readCookies } from "./server/read-cookies.js";
export { middleware, use } from "./server/middleware.js";
export type { Middleware, MiddlewareInput, NextReply } from "./server/middleware-types.js";
export type {
  ContextInput,
  DecodedInput,
  Handler,
  HandlerOptions,
  Handlers,
  RouteInput,
  RouteReply,
} from "./server/types.js";

export { createClient } from "./client/create-client.js";
export { reconnecting, type ReconnectOptions } from "./client/reconnecting.js";
export { ResponseError } from "./client/response-error.js";
export { StatusError } from "./client/status-error.js";
export type { Call, CallOptions, Client, ClientOptions, FetchInit, Reply } from "./client/types.js";

export { jsonResponse, readBody } from "./adapter/messages.js";

export { diff, type ContractChange, type ContractDiff } from "./changes/diff.js";
export { toOpenApi, type OpenApiDocument, type OpenApiOptions } from "./openapi/to-open-api.js";
