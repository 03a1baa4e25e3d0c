// Reads the operations of an OpenAPI 3.0, 3.1 or 3.2 document, or of a Swagger 2.0 one.
import { quote } from "@twoway/core/internal";
import { mediaTypesAt, readReplies, readRequestBody } from "./bodies.js";
import type { Api, Operation } from "./model.js";
import { readParameters } from "./parameters.js";
import { mendTemplate } from "./path-templates.js";
import type { Place } from "./place.js";
import { readSecurity } from "./security.js";

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i;

function serversAt(holder: Place): string[] {
  return holder
    .at("servers")
    .items()
    .flatMap((server) => {
      const url = server.text("url");
      if (url === undefined) server.at("url").expected("a URL", "the server is left out");
      const filled = url?.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
        const value = server.at("variables", name).text("default");
        if (value === undefined)
          server.repair(`the variable ${quote(name)} has no default`, "it stays in the URL");
        return value ?? whole;
      });
      return filled?.replace(/\/$/, "") ?? [];
    });
}

function swaggerServers(root: Place): string[] {
  const [host, basePath = ""] = [root.text("host"), root.text("basePath")?.replace(/\/$/, "")];
  if (host === undefined) return basePath ? [basePath] : [];
  const schemes = root.at("schemes").items();
  const listed = schemes.length ? schemes.map(({ value }) => String(value)) : ["https"];
  const secureFirst = listed.sort((a, b) => +(b === "https") - +(a === "https"));
  return secureFirst.map((scheme) => `${scheme}://${host}${basePath}`);
}

function readOperation(
  root: Place,
  written: string,
  item: Place,
  method: string,
  place: Place,
): Operation {
  const isSwagger = root.at("swagger").exists;
  const lists = [item, place].map((holder) =>
    holder
      .at("parameters")
      .items()
      .flatMap((parameter) => parameter.resolve() ?? []),
  );
  const declared = readParameters(lists, isSwagger);
  const { path, parameters } = mendTemplate({ path: written, parameters: declared }, place);
  const fields = parameters.filter((parameter) => parameter.in === "formData");
  const [server] = [...serversAt(place), ...serversAt(item)];
  return {
    place,
    method: method.toUpperCase(),
    path,
    id: place.text("operationId"),
    tags: place
      .at("tags")
      .items()
      .map(({ value }) => String(value)),
    summary: place.text("summary") ?? item.text("summary"),
    description: place.text("description"),
    deprecated: place.fields["deprecated"] === true,
    parameters: parameters.filter((parameter) => parameter.in !== "formData"),
    body: readRequestBody(place, lists.flat(), fields, mediaTypesAt(place, root, "consumes")),
    replies: readReplies(place, mediaTypesAt(place, root, "produces")),
    ...readSecurity(place, root),
    server: server === serversAt(root)[0] ? undefined : server,
  };
}

/** What `wants` is told of an operation. */
export type Heading = Pick<Operation, "method" | "path" | "id" | "tags">;

function operationsAt(
  root: Place,
  key: string,
  held: Place,
  wants: (heading: Heading) => boolean,
): Operation[] {
  const item = held.exists ? held.resolve() : undefined;
  if (!item) return [];
  if (!/^[/?]/.test(key)) held.repair('the path does not start with "/"', "one is added");
  const path = key.startsWith("/") ? key : `/${key}`;
  const members = [
    ...item.entries().filter(([name]) => METHOD.test(name)),
    ...item.at("additionalOperations").entries(),
  ];
  return members.flatMap(([method, given]) => {
    const place = given.resolve();
    if (!place) return [];
    const tags = [place.fields["tags"] ?? []].flat().map(String);
    const isWanted = wants({
      method: method.toUpperCase(),
      path,
      id: place.text("operationId"),
      tags,
    });
    return isWanted ? readOperation(root, path, item, method, place) : [];
  });
}

/** Reads the operations that `wants` accepts. Nothing is reported of the others. */
export function readApi(root: Place, wants: (heading: Heading) => boolean = () => true): Api {
  // Azure lists the operations that share a path, and differ in a fixed query, apart.
  const paths = [...root.at("paths").entries(), ...root.at("x-ms-paths").entries()];
  const operations = paths.flatMap(([key, item]) =>
    key.startsWith("x-") ? [] : operationsAt(root, key, item, wants),
  );
  const ids = new Set<string | undefined>();
  for (const { id, place } of operations) {
    if (id !== undefined && ids.has(id))
      place.repair(`another operation has the id ${quote(id)}`, "its name gets a number");
    ids.add(id);
  }
  const tags = root.at("tags").items();
  return {
    servers: root.at("swagger").exists ? swaggerServers(root) : serversAt(root),
    tagDescriptions: new Map(tags.map((tag) => [tag.text("name") ?? "", tag.text("description")])),
    operations,
  };
}
