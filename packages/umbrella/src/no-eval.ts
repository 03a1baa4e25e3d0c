export * from "@twoway/core";
export * from "@twoway/json";
