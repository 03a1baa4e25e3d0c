export * from "@twoway/core";
export * from "@twoway/json";
export {
  compile,
  parse,
  parseAsync,
  parseOrThrow,
  parseStream,
  stringify,
  stringifyBytes,
  stringifyStream,
  withOptions,
} from "@twoway/compiler";
