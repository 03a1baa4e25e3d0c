import {
  createClient,
  createHandler,
  type Contract,
  type HandlerOptions,
  type Handlers,
} from "../index.js";

/** A handler, a client that calls it with no network, and what the handler gave to `onError`. */
export function connect<A extends Contract>(
  api: A,
  handlers: Handlers<A, any>,
  options: HandlerOptions = {},
) {
  const errors: any[] = [];
  const handler = createHandler(api, handlers, {
    onError: (error) => errors.push(error),
    ...options,
  });
  const requests: Request[] = [];
  const client = createClient(api, {
    baseUrl: "http://localhost",
    fetch: (request: Request) => (requests.push(request), handler(request)),
  });
  const call = (path: string, init: RequestInit = {}) =>
    handler(new Request(`http://localhost${path}`, { duplex: "half", ...init } as RequestInit));
  return { handler, client, call, errors, requests };
}

export function post(body: BodyInit, contentType = "application/json"): RequestInit {
  return { method: "POST", body, headers: { "content-type": contentType } };
}

/** Each issue of a 400, as "part path code". */
export async function issuesOf(response: Response): Promise<string[]> {
  const { issues } = await response.json();
  return issues.map((issue: any) => `${issue.in} ${issue.path.join(".")} ${issue.code}`);
}

export async function collect<T>(items: AsyncIterable<T>, into: T[] = []): Promise<T[]> {
  for await (const item of items) into.push(item);
  return into;
}
