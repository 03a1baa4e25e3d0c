// What a module written by `twoway compile` runs each job with. Such a module imports these by name,
// whichever edition wrote it, so none may ever be removed.
import type { JobRuntime } from "./link.js";
import { readRuntime } from "../helpers/read.js";
import { transformRuntime } from "../helpers/transform.js";
import { writeRuntime } from "../helpers/write.js";
import { readFrames, valueFrames, writeFrames } from "../tiers/frames.js";

export const savedReading = (): JobRuntime => [readRuntime(), readFrames()];

export const savedWriting = (): JobRuntime => [writeRuntime(), writeFrames()];

export const savedTransforms = (): JobRuntime => [transformRuntime(), valueFrames()];
