// Loads the operations of a document as plans for routes.
import type { Node } from "@twoway/core/internal";
import type { SchemaFile, SchemaFileOptions } from "../load/schema-file.js";
import type { StatusLine } from "../shell/status-line.js";
import { pluralize } from "../shell/terminal.js";
import type { Api } from "./model.js";
import { Place } from "./place.js";
import { planRoutes } from "./plan-routes.js";
import type { RoutePlan } from "./plan.js";
import { readApi, type Heading } from "./read-api.js";

export interface LoadedApi extends Api {
  readonly plans: readonly RoutePlan[];
  /** The codecs of the document's named schemas, where they were asked for. */
  readonly named: readonly Node[];
}

export interface LoadApiOptions extends SchemaFileOptions {
  /** Chooses the operations. Default: all. */
  readonly wants?: ((heading: Heading) => boolean) | undefined;
  /** Also loads the named schemas that no operation uses. */
  readonly withNamed?: boolean;
}

/** Warns of all that it repairs, in operations and in schemas, or under `strict` refuses it. */
export function loadApi(file: SchemaFile, options: LoadApiOptions, status: StatusLine): LoadedApi {
  const root = Place.rootOf({
    main: file.file,
    documents: file.documents,
    onRepair: (place, problem, remedy) => file.noteFlaw(`at ${place}: ${problem}`, remedy),
  });
  const api = readApi(root, options.wants);
  status.show(`Loading the schemas of ${pluralize(api.operations.length, "operation")}`);
  const references = options.withNamed ? file.definitions.map(({ reference }) => reference) : [];
  const { plans, others } = planRoutes(file, api.operations, references, options);
  status.clear();
  file.reportFlaws(options);
  return { ...api, plans, named: others };
}
