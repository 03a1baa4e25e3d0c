import { join } from "node:path";
import ts from "typescript";
import { formatDiagnostics, programOf } from "./typescript.js";

/** How one library spells the program of `manyObjects`. */
export interface Dialect {
  header: string;
  string: string;
  number: string;
  boolean: string;
  array(item: string): string;
  optional(inner: string): string;
  object(fields: string): string;
  infer(name: string): string;
}

export const TWOWAY: Dialect = {
  header: 'import * as t from "twoway";',
  string: "t.string",
  number: "t.number",
  boolean: "t.boolean",
  array: (item) => `t.array(${item})`,
  optional: (inner) => `t.optional(${inner})`,
  object: (fields) => `t.object({ ${fields} })`,
  infer: (name) => `t.Infer<typeof ${name}>`,
};

/**
 * Defines 200 objects of ten fields and reads every field of each inferred type, since TypeScript
 * works a type out only when it is used. No two objects share a key, so none is answered from cache.
 */
export function manyObjects(dialect: Dialect): string {
  const { string, number, boolean, array, optional } = dialect;
  const kinds = [string, string, string, number, number, boolean];
  kinds.push(array(string), array(number), optional(string), optional(number));
  const objects = Array.from({ length: 200 }, (_, index) => {
    const keys = kinds.map((_, field) => `field${index}_${field}`);
    const fields = keys.map((key, field) => `${key}: ${kinds[field]}`).join(", ");
    const reads = keys.map((key) => `value.${key}`).join(", ");
    return `const Object${index} = ${dialect.object(fields)};
export const read${index} = (value: ${dialect.infer(`Object${index}`)}) => [${reads}];`;
  });
  return [dialect.header, ...objects].join("\n");
}

/** The type instantiations that checking a program takes. Its imports are resolved from `folder`. */
export function countInstantiations(source: string, folder: string): number {
  const file = join(folder, "instantiations.mts");
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const program = programOf({ [file]: source }, options);
  const errors = formatDiagnostics(ts.getPreEmitDiagnostics(program));
  if (errors !== "") throw new Error(`The program does not type-check:\n${errors.slice(0, 2000)}`);
  return program.getInstantiationCount();
}

/** Five routes for one resource: their definitions, their functions, and a call of each. */
function resource(name: string): { contract: string; handlers: string; calls: string } {
  const params = `params: t.object({ id: t.int })`;
  return {
    contract: `const ${name}Item = t.object({ id: t.int, ${name}Name: t.string, note: t.optional(t.string) });
const ${name} = contract({
  list: route({ method: "GET", path: "/${name}", query: t.object({ ${name}Page: t.optional(t.int) }), responses: { 200: t.array(${name}Item) } }),
  get: route({ method: "GET", path: "/${name}/:id", ${params}, responses: { 200: ${name}Item, 404: problem } }),
  add: route({ method: "POST", path: "/${name}", body: ${name}Item, responses: { 201: ${name}Item } }),
  set: route({ method: "PUT", path: "/${name}/:id", ${params}, body: ${name}Item, responses: { 200: ${name}Item, 404: problem } }),
  remove: route({ method: "DELETE", path: "/${name}/:id", ${params}, responses: { 204: noBody } }),
});`,
    handlers: `${name}: {
  list: ({ query }) => ({ status: 200, body: [{ id: query.${name}Page ?? 0, ${name}Name: "" }] }),
  get: async ({ params }) => ({ status: 200, body: { id: params.id, ${name}Name: "" } }),
  add: ({ body }) => ({ status: 201, body }),
  set: async ({ params, body }) => ({ status: 200, body: { ...body, id: params.id } }),
  remove: ({ params }) => (params.id ? { status: 204 } : { status: 401 }),
},`,
    calls: `export async function ${name}Calls() {
  const params = { id: 1 }, body = { id: 1, ${name}Name: "" };
  const list = await client.${name}.list({ query: { ${name}Page: 1 } });
  const got = await client.${name}.get({ params });
  const added = await client.${name}.add({ body });
  const set = await client.${name}.set({ params, body });
  const removed = await client.${name}.remove({ params });
  return [
    list.status === 200 && list.body[0]?.${name}Name,
    got.status === 200 && got.body.${name}Name,
    added.status === 201 && added.body.id,
    set.status === 404 && set.body.title,
    removed.status,
  ];
}`,
  };
}

/** A contract of 500 routes, a handler with inline functions, and a client that calls every route. */
export function manyRoutes(): string {
  const names = Array.from({ length: 100 }, (_, index) => `group${index}`);
  const resources = names.map(resource);
  return [
    TWOWAY.header,
    'import { contract, createClient, createHandler, noBody, problem, route } from "twoway/http";',
    ...resources.map(({ contract }) => contract),
    `const api = contract({ ${names.join(", ")} }, { responses: { 401: noBody } });`,
    `export const handler = createHandler(api, {`,
    ...resources.map(({ handlers }) => handlers),
    `});`,
    `const client = createClient(api);`,
    ...resources.map(({ calls }) => calls),
  ].join("\n");
}
