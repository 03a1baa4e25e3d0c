// @vitest-environment happy-dom
import { createMemoryHistory, createRootRoute, createRouter } from "@tanstack/react-router";
import * as t from "twoway";
import { expect, it } from "vitest";

const Search = t.object({
  page: t.withDefault(t.int, 1),
  since: t.date,
  owner: t.int64,
  tags: t.set(t.string),
  text: t.string,
});

function toWire<S extends object>(search: S): S {
  const result = t.decode(Search, search);
  return result.ok ? { ...search, ...t.encode(Search, result.value) } : search;
}

it("TanStack Router keeps typed search parameters from one navigation to the next", async () => {
  const router = createRouter({
    routeTree: createRootRoute({
      validateSearch: Search,
      search: { middlewares: [({ search, next }) => toWire(next(search))] },
    }),
    history: createMemoryHistory(),
    isServer: false,
  });
  const typed = { since: new Date(0), owner: 2n ** 60n + 1n, tags: new Set(["a"]), text: "123" };
  await router.navigate({ to: "/", search: t.encode(Search, typed) });
  await router.navigate({ to: "/", search: (previous: object) => ({ ...previous, page: 2 }) });
  await router.load();

  expect(router.state.matches[0]?.search).toEqual({ ...typed, page: 2 });
  const written = router.options.parseSearch(router.history.location.search);
  expect(written).toEqual(t.encode(Search, { ...typed, page: 2 }));
});
