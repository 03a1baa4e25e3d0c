// For servers: every codec moves up through the tiers as it is used.
import { generate, useTiers } from "@twoway/compiler/internal";

useTiers(generate);

export * from "./browser.js";
