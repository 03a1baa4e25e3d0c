export * from "@twoway/core";
export * from "@twoway/json";
export { compile } from "@twoway/compiler";
