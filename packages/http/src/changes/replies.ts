// The changes to a route's replies. Here the server writes and the client reads.
import { nodeOf, type Node } from "@twoway/core/internal";
import { verdictsOf, type Change, type DiffOptions } from "@twoway/schema/internal";
import type { DeclaredReply } from "../contract/body.js";
import { hasAutomatic400, takesInput, type Signature } from "../contract/endpoint.js";
import { problem, PROBLEM_TYPE } from "../contract/problem.js";
import { replyFor, type StatusKey, type StatusRange } from "../contract/statuses.js";
import { COOKIES_STYLE, HEADERS_STYLE } from "../wire/strings.js";
import { bodyChanges } from "./bodies.js";
import { encodedChanges, judgeChange, reversed, type Versions } from "./directions.js";
import { inCaseOf, renamed, textChanges } from "./text-parts.js";

type ReplyChange = Change & { status?: number; range?: StatusRange; part?: "headers" | "cookies" };

const problemNode = (): Node => nodeOf(problem, "diff");

const problemCodecOf = (reply: DeclaredReply | undefined): Node | undefined =>
  reply?.format === "json" && reply.contentType === PROBLEM_TYPE ? reply.codec : undefined;

const reads = (reader: Node | undefined, writer: Node | undefined): boolean =>
  !!reader &&
  !!writer &&
  verdictsOf(encodedChanges([writer, reader], {})).backward === "compatible";

/** For a status that only one side declares: whether the client can read the server's replies. */
function readsStatus(status: StatusKey, client: Signature, server: Signature): boolean {
  const reply = replyFor(server.responses, status);
  if (!reply) return true;
  // A client that expects the automatic 400 also reads a declared 400 that fits `problem`.
  return status === 400 && hasAutomatic400(client) && reads(problemNode(), problemCodecOf(reply));
}

/** Where one side has the automatic 400 and the other a reply of its own, or the two differ in status. */
function validationChanges(versions: Versions<Signature>): Change[] {
  const [was, is] = versions.map(({ validation }) =>
    validation ? `a declared ${validation.status}` : "the automatic 400",
  );
  if (was === is || !versions.every(takesInput)) return [];
  const fits = (client: Signature, { validation }: Signature): boolean =>
    validation
      ? // Whether the body fits is judged with that status.
        !!replyFor(client.responses, validation.status) ||
        (validation.status === 400 && hasAutomatic400(client))
      : reads(problemCodecOf(replyFor(client.responses, 400)), problemNode());
  return [judgeChange(`a validation error was ${was}, and is now ${is}`, versions, fits)];
}

function partChanges([was, is]: Versions<DeclaredReply>, options: DiffOptions): ReplyChange[] {
  const same = (name: string): string => name;
  const parts = [
    ["headers", HEADERS_STYLE, inCaseOf(is.headers)],
    ["cookies", COOKIES_STYLE, same],
  ] as const;
  return parts.flatMap(([part, style, nameOf]) => {
    if (was[part] === is[part]) return [];
    const codecs = [renamed(was[part], nameOf), renamed(is[part], same)] as const;
    return textChanges(codecs, style, options).map((change) => ({ ...reversed(change), part }));
  });
}

export function replyChanges(versions: Versions<Signature>, options: DiffOptions): ReplyChange[] {
  const [before, after] = versions;
  const keys = new Set([...before.responses.keys(), ...after.responses.keys()]);
  const repliesFor = (key: StatusKey) => versions.map(({ responses }) => replyFor(responses, key));
  // `default` covers 2xx only until a success is declared.
  if (repliesFor("2XX").filter(Boolean).length === 1) keys.add("2XX");
  const changes = [...keys].flatMap((key) => {
    const [was, is] = repliesFor(key);
    const message = is ? "the status is new" : "the status is gone";
    const found: ReplyChange[] =
      was && is
        ? [
            ...bodyChanges([was, is], encodedChanges, options).map(reversed),
            ...partChanges([was, is], options),
          ]
        : [judgeChange(message, versions, (client, server) => readsStatus(key, client, server))];
    const where = typeof key === "number" ? { status: key } : { range: key };
    return found.map((change) => ({ ...change, ...where }));
  });
  return [...changes, ...validationChanges(versions)];
}
