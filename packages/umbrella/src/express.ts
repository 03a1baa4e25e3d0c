export * from "@twoway/express";
