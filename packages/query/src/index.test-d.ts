import {
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { expectError, expectType } from "tsd";
import { createClient, type Problem } from "twoway/http";
import { infiniteQueryOptions, mutationOptions, queryOptions } from "./index.js";
import { api, type Order } from "./testing/orders.js";

const client = createClient(api);
const options = queryOptions(client.orders.get, { params: { id: 1n } });

const { data, error } = useQuery({ ...options, staleTime: 1 });
expectType<Order | undefined>(data);
if (client.orders.get.isError(error)) {
  if (error.status === 410) expectType<Date>(error.body);
  else expectType<Problem>(error.body);
}
expectType<Order>(useSuspenseQuery(options).data);
expectType<bigint | undefined>(useQuery({ ...options, select: (order) => order.id }).data);
expectType<Order | undefined>(new QueryClient().getQueryData(options.queryKey));
expectType<null | undefined>(useQuery(queryOptions(client.ping)).data);
declare const id: bigint | undefined;
expectType<Order | undefined>(
  useQuery(queryOptions(client.orders.get, id ? { params: { id } } : skipToken)).data,
);
expectError(queryOptions(client.orders.get));
expectError(queryOptions(client.orders.get, { params: { id: 1 } }));

const pages = useInfiniteQuery(
  infiniteQueryOptions(client.orders.list, {
    input: (after: bigint | undefined) => ({ query: { after } }),
    initialPageParam: undefined,
    getNextPageParam: (page) => page.at(-1)?.id,
  }),
);
expectType<Order[][] | undefined>(pages.data?.pages);

const add = useMutation({
  ...mutationOptions(client.orders.add),
  onSuccess: (order) => expectType<Order>(order),
});
add.mutate({ body: { id: 1n, at: new Date() } });
expectError(add.mutate());
useMutation(mutationOptions(client.ping)).mutate();
