import type { Suite } from "../harness/suite.js";
import { adapters } from "./adapters.js";
import { ahead } from "./ahead.js";
import { bundleSize } from "./bundle-size.js";
import { engines } from "./engines.js";
import { fromZod } from "./from-zod.js";
import { generate } from "./generate.js";
import { http } from "./http.js";
import { imported } from "./imported.js";
import { noEval } from "./no-eval.js";
import { partial } from "./partial.js";
import { retention } from "./retention.js";
import { scaling } from "./scaling.js";
import { service } from "./service.js";
import { startUp } from "./start-up.js";
import { streams } from "./streams.js";
import { syntaxes } from "./syntaxes.js";
import { throughput } from "./throughput.js";
import { types } from "./types.js";
import { values } from "./values.js";
import { versions } from "./versions.js";
import { warnings } from "./warnings.js";

/** In the order that they run. */
export const suites: readonly Suite[] = [
  service,
  throughput,
  noEval,
  values,
  fromZod,
  warnings,
  versions,
  engines,
  ahead,
  imported,
  syntaxes,
  streams,
  partial,
  http,
  adapters,
  startUp,
  retention,
  scaling,
  bundleSize,
  types,
  generate,
];
