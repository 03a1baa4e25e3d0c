export * from "@twoway/temporal";
