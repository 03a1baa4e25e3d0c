export * from "@twoway/zod";
