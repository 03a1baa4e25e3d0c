import {
  asCodec,
  expectationOf,
  FORM_STYLE,
  parameterStyleOf,
  search,
} from "@twoway/core/internal";
import type { Direction, Node } from "@twoway/core/internal";
import type { SchemaSet } from "@twoway/schema/internal";
import type { Body, DeclaredReply } from "../contract/body.js";
import { hasAutomatic400, mayBeAbsent, type Signature } from "../contract/endpoint.js";
import { limitsOf } from "../contract/form-options.js";
import { parametersIn } from "../contract/parameters.js";
import { problem, PROBLEM_DESCRIPTION, PROBLEM_NAME, PROBLEM_TYPE } from "../contract/problem.js";
import { replyFor, type StatusKey } from "../contract/statuses.js";
import { EVENT_STREAM, MULTIPART, URL_ENCODED } from "../wire/media-type.js";
import { describeReplyHeaders, descriptionOf, styleOf } from "./parameters.js";

type ResponseObject = { description: string; headers?: object; content?: object };

const STATUS_CLASSES = ["Success", "Redirection", "Client error", "Server error"];
const BAD_REQUEST = "The request does not fit the route";

const holdsFile = (root: Node): boolean => !!search(root, (node) => node.kind === "file");

function encodingOf(form: Body & { format: "form" }): { encoding: object } | undefined {
  // A form that is a union has the fields of all its members.
  const fields = expectationOf([form.codec]).objects.flatMap(({ layout }) =>
    parametersIn(layout).map(({ field }) => field),
  );
  const styles = fields.flatMap((field) => {
    const chosen = parameterStyleOf(form.style ?? FORM_STYLE, field.wireName);
    const style = !holdsFile(field.codec) && styleOf(field.codec, chosen);
    return style ? [[field.wireName, style]] : [];
  });
  return styles.length ? { encoding: Object.fromEntries(styles) } : undefined;
}

/** OpenAPI has no keywords for the order of parts, or for limits on them. */
function partRulesOf(form: Body & { format: "form" }): object {
  const limits = Object.entries(limitsOf(form)).filter(([, limit]) => limit < Infinity);
  return {
    ...(form.streamed && { "x-last-part": form.streamed.keys[0] }),
    ...(limits.length > 0 && { "x-part-limits": Object.fromEntries(limits) }),
  };
}

function contentOf(body: Body, direction: Direction, schemas: SchemaSet): Record<string, object> {
  if (body.format === "none") return {};
  if (body.format === "raw") {
    return { [body.contentType]: { schema: { type: "string", format: "binary" } } };
  }
  const schema = (): object => schemas.add(asCodec(body.codec), direction) as object;
  if (body.format === "json") return { [body.contentType]: { schema: schema() } };
  if (body.format === "events") {
    // OpenAPI 3.1 has no keyword for the items of a stream.
    const end = body.end !== undefined && { "x-event-end": body.end };
    const named = [...(body.named ?? [])].map(([name, codec]) => [
      name,
      schemas.add(asCodec(codec), direction),
    ]);
    const data = body.named
      ? { "x-events": Object.fromEntries(named) }
      : { "x-event-data": schema() };
    return { [EVENT_STREAM]: { schema: { type: "string" }, ...data, ...end } };
  }
  const types = body.multipart || holdsFile(body.codec) ? [MULTIPART] : [URL_ENCODED, MULTIPART];
  return Object.fromEntries(
    types.map((type) => [
      type,
      { schema: schema(), ...encodingOf(body), ...(type === MULTIPART && partRulesOf(body)) },
    ]),
  );
}

export function describeRequestBody(body: Body, schemas: SchemaSet): object | undefined {
  if (body.format === "none") return undefined;
  const required = body.format !== "json" || !mayBeAbsent(body.codec);
  return { required, content: contentOf(body, "decode", schemas) };
}

/**
 * The schema of the automatic 400. If the route declares different problem details for 400, as
 * `own`, the schema allows either.
 */
function problemSchema(own: Body | undefined, schemas: SchemaSet): object {
  const automatic = schemas.add(problem, "encode") as object;
  if (own?.format !== "json" || own.contentType !== PROBLEM_TYPE) return automatic;
  if (descriptionOf(own.codec).name === PROBLEM_NAME) return automatic;
  return { anyOf: [schemas.add(asCodec(own.codec), "encode"), automatic] };
}

function describeReply(
  status: StatusKey,
  reply: DeclaredReply,
  schemas: SchemaSet,
): ResponseObject {
  const description = "codec" in reply ? descriptionOf(reply.codec).description : undefined;
  const own = description !== PROBLEM_DESCRIPTION && description;
  const headers = describeReplyHeaders(reply, schemas);
  return {
    description: own || (STATUS_CLASSES[Number(String(status)[0]) - 2] ?? "Any other status"),
    ...(headers && { headers }),
    ...(reply.format !== "none" && { content: contentOf(reply, "encode", schemas) }),
  };
}

export function describeResponses(signature: Signature, schemas: SchemaSet): object {
  const responses: Record<string, ResponseObject> = {};
  for (const [status, reply] of signature.responses) {
    responses[status] = describeReply(status, reply, schemas);
  }
  if (hasAutomatic400(signature)) {
    // In OpenAPI a 400 hides "4XX" and "default", so what they declare is repeated in it.
    const own = replyFor(signature.responses, 400);
    const described = responses[400] ?? (own && describeReply(400, own, schemas));
    const schema = problemSchema(own, schemas);
    responses[400] = {
      ...described,
      description: responses[400]?.description ?? BAD_REQUEST,
      content: { ...described?.content, [PROBLEM_TYPE]: { schema } },
    };
  }
  return responses;
}
