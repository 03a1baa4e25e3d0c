export * from "./index.js";
export { link } from "./ahead/link.js";
export { savedReading, savedTransforms, savedWriting } from "./ahead/runtimes.js";
export { forbidGenerating, useTiers } from "./tiers/automatic.js";
export { generate } from "./tiers/generate.js";
