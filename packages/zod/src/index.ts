export { fromZod } from "./from-zod.js";
export type { FromZod, FromZodOptions, ZodSchema } from "./types.js";
