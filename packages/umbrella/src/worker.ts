// For workers and edge runtimes, which mostly refuse to evaluate code: tables, and more only after `compile`.
import { useTiers } from "@twoway/compiler/internal";

useTiers();

export * from "./browser.js";
