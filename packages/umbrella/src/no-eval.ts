// Tables, and never generated code.
import { forbidGenerating, useTiers } from "@twoway/compiler/internal";

forbidGenerating();
useTiers();

export * from "./no-eval-browser.js";
