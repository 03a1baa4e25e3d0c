import { diff as diffContracts } from "@twoway/http/internal";
import {
  diff as diffCodecs,
  COMPATIBILITIES,
  type Compatibility,
  type Diff,
} from "@twoway/schema/internal";
import { Failure, REFUSED, SUCCESS, type Status } from "../shell/status.js";
import { hasColor, print } from "../shell/terminal.js";
import { loadSubject, splitArgument, type LoadOptions, type Subject } from "../load/subject.js";
import type { SchemaFile } from "../load/schema-file.js";
import { loadApi } from "../openapi/load-api.js";
import type { RoutePlan } from "../openapi/plan.js";
import { StatusLine } from "../shell/status-line.js";
import { comparablePlans } from "./comparable.js";
import { contractOf, diffDocuments } from "./documents.js";
import { passes, type Judgement } from "./judgement.js";
import { REPORTS } from "./report.js";

export interface DiffOptions extends LoadOptions {
  readonly require?: Compatibility | "both";
  readonly allowUnknown?: boolean;
  readonly format: keyof typeof REPORTS;
}

/** An OpenAPI document is a contract that also has the plans which it was built from. */
type Version = Subject & { readonly plans?: readonly RoutePlan[] };

function documentVersion(file: SchemaFile, options: DiffOptions, status: StatusLine): Version {
  const plans = comparablePlans(loadApi(file, options, status).plans);
  return { kind: "contract", name: file.file, contract: contractOf(plans), plans };
}

function compare(before: Version, after: Version): Diff | undefined {
  if (before.plans && after.plans)
    return diffDocuments(before.plans, after.plans, new StatusLine());
  if (before.kind === "codec" && after.kind === "codec")
    return diffCodecs(before.codec, after.codec);
  if (before.kind === "contract" && after.kind === "contract")
    return diffContracts(before.contract, after.contract);
  return undefined;
}

export async function diff(older: string, newer: string, options: DiffOptions): Promise<Status> {
  const loading = {
    ...options,
    snapshots: true,
    openApi: (file: SchemaFile, status: StatusLine) => documentVersion(file, options, status),
  };
  const [before, after] = [await loadSubject(older, loading), await loadSubject(newer, loading)];
  const found = compare(before, after);
  if (!found)
    throw new Failure(
      `${older} is a ${before.kind} and ${newer} is a ${after.kind}, so they cannot be compared`,
    );

  // For a contract, `backward` covers all that old clients send and read. A codec may be used
  // either way: old data needs `backward`, and old clients need `forward`.
  const {
    require: wanted = after.kind === "contract" ? "backward" : "both",
    allowUnknown = false,
  } = options;
  const judgement: Judgement = {
    ...found,
    kind: after.kind,
    required: wanted === "both" ? COMPATIBILITIES : [wanted],
    allowUnknown,
  };
  const file = newer === "-" ? undefined : splitArgument(newer).file;
  await print(REPORTS[options.format](judgement, hasColor(process.stdout), file));
  return passes(judgement) ? SUCCESS : REFUSED;
}
