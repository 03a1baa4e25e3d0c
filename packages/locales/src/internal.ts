export * from "./index.js";

export type { Locale } from "@twoway/core/internal";
