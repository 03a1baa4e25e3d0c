export * from "@twoway/hono";
