// `twoway generate --contract`: a module with a contract for the operations of an OpenAPI document.
import { isObject, type Node } from "@twoway/core/internal";
import { expressionFor } from "../generate/expressions.js";
import {
  isLarge,
  isNamed,
  Outline,
  stripAnnotations,
  type InlineUse,
  type Root,
} from "../generate/outline.js";
import { SchemaFile, type SchemaFileOptions } from "../load/schema-file.js";
import { splitArgument } from "../load/subject.js";
import { loadApi, type LoadedApi } from "../openapi/load-api.js";
import { codecsOf, mapCodecs, type BodyPlan, type RoutePlan } from "../openapi/plan.js";
import { printModule } from "../print/module.js";
import { checkName } from "../print/names.js";
import { StatusLine } from "../shell/status-line.js";
import { Failure } from "../shell/status.js";
import { pluralize, printable } from "../shell/terminal.js";
import { Adapter, reachedFrom } from "./adapt.js";
import { formCodec } from "./forms.js";
import { withoutNullParameters } from "./nulls.js";
import { codecDefinitions, contextFor } from "./print-codecs.js";
import { contractDefinitions, OWN_NAMES } from "./print-contracts.js";
import { groupRoutes, type NamedRoute } from "./route-names.js";
import { Selection, type SelectionOptions } from "./selection.js";

export interface ContractOptions extends SchemaFileOptions, SelectionOptions {
  /** The name of the contract. Default: `api`. */
  readonly name?: string;
  /** Leaves `date-time` as text. */
  readonly dateStrings?: boolean;
}

/** Long names in an API often differ only at their ends, so they are kept whole. */
const MAX_NAME_LENGTH = 200;

/** OpenAPI has no way to declare this last event of a stream, so documents mention it in prose. */
const END = "[DONE]";

function mentionsEnd(document: unknown): boolean {
  const values = new Set([document]);
  for (const value of values) {
    if (typeof value === "string" && value.includes(END)) return true;
    if (isObject(value) || Array.isArray(value))
      for (const part of Object.values(value)) values.add(part);
  }
  return false;
}

/** Named schemas that no request uses, such as those of webhooks, are read as replies are. */
function adapterFor({ plans, named }: LoadedApi, { dateStrings }: ContractOptions): Adapter {
  const inRequests = reachedFrom(plans.flatMap((plan) => codecsOf(plan, "request")));
  const isUnsent = (node: Node): boolean => !inRequests.has(bodyOf(node));
  const replies = [...plans.flatMap((plan) => codecsOf(plan, "reply")), ...named.filter(isUnsent)];
  return new Adapter(replies, !dateStrings);
}

function withFormCodec(plan: RoutePlan): RoutePlan {
  const { body } = plan;
  return body.format === "form" ? { ...plan, body: { ...body, codec: formCodec(body) } } : plan;
}

const reachedBy = (plans: readonly RoutePlan[]): Set<Node> =>
  reachedFrom(plans.flatMap((plan) => [...codecsOf(plan, "request"), ...codecsOf(plan, "reply")]));

/** The codec that a named schema stands for. Each use of the name has its own wrapper around it. */
const bodyOf = (node: Node): Node => (node.kind === "annotated" ? node.inner : node);

/** The routes and the named schemas, with the codecs that the module is to have. */
function adaptApi(api: LoadedApi, options: ContractOptions): LoadedApi & Pick<Adapter, "indexed"> {
  const { adapt, adaptReply, indexed } = adapterFor(api, options);
  const adapted = api.plans.map((plan) =>
    mapCodecs(plan, (codec, side) => (side === "reply" ? adaptReply(codec) : adapt(codec))),
  );
  const plans = adapted.map(withFormCodec).map(withoutNullParameters);
  const [before, after] = [reachedBy(adapted), reachedBy(plans)];
  // A schema that only forms use is not printed a second time, without its files.
  const isReplaced = (node: Node): boolean => before.has(bodyOf(node)) && !after.has(bodyOf(node));
  return {
    ...api,
    plans,
    named: api.named.map(adapt).filter((node) => !isReplaced(node)),
    indexed,
  };
}

/** A body that holds an object gets a definition. The route writes out the other codecs itself. */
function usesOf(routes: readonly NamedRoute[]): { bodies: Root[]; inline: InlineUse[] } {
  const bodies = new Map<Node, Root>();
  const inline: InlineUse[] = [];
  for (const { name, plan } of routes) {
    const use = (body: BodyPlan, ...words: string[]): void => {
      if (!("codec" in body)) return;
      const { node } = stripAnnotations(body.codec);
      const candidateNames = words.map((word) => `${name} ${word}`);
      if (isNamed(node) || !isLarge(node)) inline.push({ node, owner: name, word: words[0]! });
      else if (!bodies.has(node)) bodies.set(node, { node: body.codec, candidateNames });
    };
    for (const field of Object.values(plan.parts).flat())
      inline.push({ node: field.codec, owner: name, word: field.name });
    use(plan.body, "body");
    for (const [status, reply] of plan.replies) {
      const word = reply.format === "events" ? "event" : /^[23]/.test(status) ? "reply" : "error";
      use(reply, word, `${word} ${status}`);
    }
  }
  return { bodies: [...bodies.values()], inline };
}

function contractModule(file: SchemaFile, options: ContractOptions, status: StatusLine): string {
  const selection = new Selection(options);
  const choice = { wants: selection.wants, withNamed: selection.isEverything };
  const loaded = loadApi(file, { ...options, ...choice, int64: true }, status);
  selection.checkAllMatched(file.file);
  if (!loaded.plans.length)
    throw new Failure(`${file.file} has no operations; for its schemas, leave out --contract`);

  status.show(`Writing ${pluralize(loaded.plans.length, "route")}`);
  const api = adaptApi(loaded, options);
  const grouped = groupRoutes(api.plans);
  const { bodies, inline } = usesOf([
    ...grouped.groups.flatMap(({ routes }) => routes),
    ...grouped.untagged,
  ]);
  const { name = "api" } = options;
  const roots = [...api.named.map((node) => ({ node })), ...bodies];
  const outline = new Outline(roots, {
    inline,
    reserved: [name, ...OWN_NAMES],
    maxNameLength: MAX_NAME_LENGTH,
  });
  const context = contextFor(
    outline,
    [...roots, ...inline].map(({ node }) => node),
    api.indexed,
  );

  const imports = new Set<string>();
  const contracts = contractDefinitions(api, grouped, name, {
    codec: (node) => expressionFor(node, context, true),
    imported: (one) => (imports.add(one), one),
    end: mentionsEnd(file.documents.read(file.file)) ? END : undefined,
  });
  const hasTypes = contracts.some(({ annotation }) => annotation);
  return printModule(
    [...codecDefinitions(context), ...contracts],
    [
      `import { ${[...imports].sort().join(", ")} } from "twoway/http";`,
      ...(hasTypes ? ['import type * as http from "twoway/http";'] : []),
    ],
  );
}

/** The source code of the module, and the files that were read. */
export function generateContract(
  argument: string,
  options: ContractOptions,
  status: StatusLine = new StatusLine(),
): { source: string; files: string[] } {
  if (options.name !== undefined) checkName(options.name, ...OWN_NAMES);
  const { file: path, fragment } = splitArgument(argument);
  if (fragment !== undefined)
    throw new Failure("--contract takes a whole document; choose a part with --tag or --operation");
  if (options.formats)
    throw new Failure("--formats does not apply to --contract, which reads formats as types");
  try {
    status.show(`Reading ${printable(path)}`);
    const file = new SchemaFile(path);
    if (!file.isOpenApi)
      throw new Failure(`${path} is not an OpenAPI or Swagger document, which --contract needs`);
    return { source: contractModule(file, options, status), files: file.documents.files };
  } finally {
    status.clear();
  }
}
