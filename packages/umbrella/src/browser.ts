// For pages: the plain path, and more only for a codec from `compile`.
export * from "@twoway/core";
export * from "@twoway/json";
export * from "@twoway/compiler";
