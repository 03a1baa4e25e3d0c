import type { ClientOptions } from "./types.js";

export type SentInit = Parameters<NonNullable<ClientOptions["fetch"]>>[1];

/** Sends one request, in the form that the user's `fetch` takes. */
export function send(
  custom: ClientOptions["fetch"],
  url: string,
  init: SentInit,
): { response: Response | Promise<Response>; request?: Request } {
  if (!custom && typeof fetch !== "function") {
    throw new TypeError("there is no global fetch here: give createClient one as its fetch option");
  }
  // Jest's jsdom has no `Request`.
  if (custom?.length !== 1 || typeof Request !== "function") {
    return { response: (custom ?? fetch)(url, init) };
  }
  const request = new Request(url, init);
  // `(url) => …` and `(url, init = {}) => …` also have a `length` of 1. For them, the request
  // converts to its URL.
  Object.defineProperty(request, "toString", { value: () => url });
  return { response: custom(request, init), request };
}
