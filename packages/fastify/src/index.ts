export { contractRoutes, type ContractRoutesOptions } from "./contract-routes.js";
export { codecs, type CodecsOptions, type CodecTypeProvider } from "./plugin.js";
export { problemOf } from "./request.js";
export { swaggerTransform } from "./swagger.js";
