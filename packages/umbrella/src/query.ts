export * from "@twoway/query";
