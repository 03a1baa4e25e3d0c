export * from "@twoway/http";
