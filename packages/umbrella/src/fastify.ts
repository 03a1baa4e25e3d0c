export * from "@twoway/fastify";
