export { contractRoutes, type ContractRoutesOptions } from "./contract-routes.js";
export { codecs, type CodecsOptions, type CodecTypeProvider } from "./plugin.js";
export { swaggerTransform } from "./swagger.js";
export { problemOf } from "./validation-error.js";
