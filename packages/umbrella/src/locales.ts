export * from "@twoway/locales";
