// Rewrites the paths that documents write in a router's own syntax, or that a contract cannot hold.
import { quote } from "@twoway/core/internal";
import { pascalCase } from "../print/names.js";
import type { Parameter } from "./model.js";
import { plainParameter } from "./parameters.js";
import { PARAMETER } from "./paths.js";
import type { Place } from "./place.js";

/** A path, with the parameters of its operation. */
export interface Template {
  readonly path: string;
  readonly parameters: readonly Parameter[];
}

const inPath = ({ parameters }: Template, name: string): Parameter | undefined =>
  parameters.find((one) => one.in === "path" && one.name === name);

const anyText = (at: Place, name: string): Parameter => ({
  ...plainParameter(at, name, "path"),
  required: true,
});

/** Reads `/:id`, `/*`, `{id:int}`, `{proxy+}`, `{+name}`, `{?page}` and doubled slashes. */
function withPlainNames(template: Template, at: Place): Template {
  const path = template.path
    .replace(/(?<=^[^?#]*)\/{2,}/g, "/")
    .replace(/\{[?&][^{}]*\}/g, "")
    .replace(/(?<=^[^?#]*\/):([\p{L}\p{N}_$-]+)/gu, "{$1}")
    .replace(/(?<=^[^?#]*\/)\*+(?=$|[/?#])/g, "{path}")
    .replace(PARAMETER, (whole, name: string) => {
      const plain = name.replace(/^[+*]+|[+*?]$|[:=].*/g, "");
      const isMeant =
        plain && !inPath(template, name) && (inPath(template, plain) ?? /\?$/.test(name));
      return isMeant ? `{${plain}}` : whole;
    });
  if (path !== template.path)
    at.repair("its path is not in OpenAPI's syntax", `it is read as ${path}`);
  return { ...template, path };
}

/** Some documents write a query into the path, as in `/search?q={term}`. This makes it parameters. */
function withoutQueryTemplate({ path, parameters }: Template, at: Place): Template {
  const [, pathname = "", search = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)/s.exec(path) ?? [];
  const pairs = search
    .split("&")
    .map((pair) => ({ pair, match: /^(.+)=\{([^{}]+)\}$/.exec(pair) }));
  let all = parameters;
  for (const [, name = "", variable] of pairs.flatMap(({ match }) => (match ? [match] : []))) {
    at.repair(`its path has the query parameter ${quote(name)}`, "it is sent in the query");
    const own = all.find((one) =>
      one.in === "path" ? one.name === variable : one.in === "query" && one.name === name,
    );
    all = [
      ...all.filter((one) => one !== own),
      { ...(own ?? plainParameter(at, name, "query")), name, in: "query" },
    ];
  }
  const others = pairs.flatMap(({ pair, match }) => (match ? [] : pair));
  for (const pair of others.filter((one) => one.includes("{")))
    at.repair(`its path has ${quote(pair)}, which names no query parameter`, "it is left out");
  const fixed = others.filter((one) => !one.includes("{")).join("&");
  return { path: pathname + (fixed && `?${fixed}`) + fragment, parameters: all };
}

/** Leaves exactly one parameter for each name in braces. */
function withMatchingParameters({ path, parameters }: Template, at: Place): Template {
  const names = new Set([...path.replace(/#.*/s, "").matchAll(PARAMETER)].map(([, name]) => name!));
  const kept = parameters.filter(({ in: location, name, place }) => {
    if (location !== "path" || names.delete(name)) return true;
    place.repair(`the path ${path} has no parameter ${quote(name)}`, "it is left out");
    return false;
  });
  const added = [...names].map((name) => {
    at.repair(`the path parameter ${quote(name)} is not declared`, "it is read as any text");
    return anyText(at, name);
  });
  return { path, parameters: [...kept, ...added] };
}

/** No server could tell where `{name}{extension}` divides, so a contract has one parameter for both. */
function withNeighboursJoined(template: Template, at: Place): Template {
  const joined: Parameter[] = [];
  const path = template.path.replace(/(?<!#.*)(?:\{[^{}]+\}){2,}/g, (run) => {
    const [first = "", ...others] = run.slice(1, -1).split("}{");
    if (others.every((name) => inPath(template, name)?.prefix)) return run;
    const name = first + others.map((other) => pascalCase(other)).join("");
    at.repair(`no text stands between ${run}`, `they are one parameter, ${quote(name)}`);
    joined.push({ ...anyText(at, name), description: `The text of ${run}.` });
    return `{${name}}`;
  });
  const kept = template.parameters.filter(
    (one) => one.in !== "path" || path.includes(`{${one.name}}`),
  );
  return { path, parameters: [...kept, ...joined] };
}

function withRepeatsNumbered(template: Template, at: Place): Template {
  const parameters = [...template.parameters];
  const seen = new Set<string>();
  const path = template.path.replace(/#.*|\{([^{}]+)\}/gs, (whole, name?: string) => {
    if (name === undefined || seen.size < seen.add(name).size) return whole;
    let number = 2;
    while (inPath({ ...template, parameters }, name + number)) number++;
    at.repair(`its path has ${whole} twice`, `the later one is ${quote(name + number)}`);
    parameters.push({ ...inPath(template, name)!, name: name + number });
    return `{${name}${number}}`;
  });
  return { path, parameters };
}

/** Reports each repair at the operation, `at`. */
export function mendTemplate(template: Template, at: Place): Template {
  return [
    withPlainNames,
    withoutQueryTemplate,
    withMatchingParameters,
    withNeighboursJoined,
    withRepeatsNumbered,
  ].reduce((mended, mend) => mend(mended, at), template);
}
