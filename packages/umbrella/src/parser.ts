export * from "@twoway/parser";
