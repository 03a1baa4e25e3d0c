export * from "@twoway/schema";
