import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import * as t from "twoway";
import { describe, expect, it } from "vitest";

const Booking = t.object({ id: t.int64, at: t.rename("starts_at", t.date) });
const DAY = 86_400_000;

const trpc = initTRPC.create();
const router = trpc.router({
  postpone: trpc.procedure
    .input(Booking)
    .output(t.encoder(Booking))
    .mutation(({ input }) => ({ id: input.id + 1n, at: new Date(input.at.getTime() + DAY) })),
  broken: trpc.procedure.output(t.encoder(Booking)).query(() => ({ id: 1n, at: new Date(NaN) })),
  claim: trpc.procedure
    .input(t.string.with(t.refineAsync(async (name) => name !== "root", "is taken")))
    .query(({ input }) => input),
});

// Requests go through JSON text and tRPC's own handler, with no transformer and no socket.
const client = createTRPCClient<typeof router>({
  links: [
    httpLink({
      url: "http://localhost/trpc",
      fetch: (url, init) =>
        fetchRequestHandler({ endpoint: "/trpc", req: new Request(url, init), router }),
    }),
  ],
});

describe("a tRPC procedure", () => {
  it("takes and gives a Date and a bigint", async () => {
    const wire = await client.postpone.mutate(
      t.encode(Booking, { id: 9007199254740992n, at: new Date(0) }),
    );
    expect(wire).toEqual({ id: "9007199254740993", starts_at: "1970-01-02T00:00:00.000Z" });
    expect(t.decodeOrThrow(Booking, wire)).toEqual({ id: 9007199254740993n, at: new Date(DAY) });
  });

  it("answers bad input with the issue's message", async () => {
    await expect(
      client.postpone.mutate({ id: 1, starts_at: "2031-02-31T00:00:00Z" }),
    ).rejects.toMatchObject({
      data: { code: "BAD_REQUEST" },
      message: expect.stringContaining("no such day"),
    });
  });

  it("sends no output that does not fit", async () => {
    await expect(client.broken.query()).rejects.toMatchObject({
      data: { code: "INTERNAL_SERVER_ERROR" },
    });
  });

  it("waits for an async rule", async () => {
    expect(await client.claim.query("ada")).toBe("ada");
    await expect(client.claim.query("root")).rejects.toThrow("is taken");
  });
});
