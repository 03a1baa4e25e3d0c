export * from "@twoway/node";
