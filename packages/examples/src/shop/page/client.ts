// The typed client, and TanStack Query's cache of its replies.
import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { createClient, StatusError } from "twoway/http";
import { queryKey, queryOptions } from "twoway/query";
import { api } from "../shared/api.js";
import { locale, type User } from "../shared/models.js";

export const client = createClient(api, { locale });
export const { products } = client.staff;
export const sessionOptions = queryOptions(client.session.get);

function onError(error: Error): void {
  if (error instanceof StatusError && error.status === 401) checkSession();
}

export const cache = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  // A failure is shown at once, and not retried or queued. Data that nothing shows is dropped, so
  // none outlasts a sign-out.
  defaultOptions: {
    queries: { networkMode: "always", retry: false, gcTime: 0 },
    mutations: { networkMode: "always" },
  },
});
cache.setMutationDefaults(queryKey(products), { onSettled: () => void reloadProducts() });

export function checkSession(): void {
  void cache.invalidateQueries({ queryKey: sessionOptions.queryKey });
}

export async function setUser(user: User | null): Promise<void> {
  await cache.cancelQueries({ queryKey: sessionOptions.queryKey });
  cache.setQueryData(sessionOptions.queryKey, user);
}

/** A load that is under way may be older than the change, so this lets it end and loads again. */
export async function reloadProducts(): Promise<void> {
  const filter = { queryKey: queryKey(products) };
  await cache.refetchQueries({ ...filter, fetchStatus: "fetching" }, { cancelRefetch: false });
  await cache.invalidateQueries(filter, { cancelRefetch: false });
}
