export { queryKey } from "./keys.js";
export { infiniteQueryOptions, mutationOptions, queryOptions } from "./options.js";
export type { InfiniteQueryOptions, MutationOptions, QueryOptions } from "./options.js";
