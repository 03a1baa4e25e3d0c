import {
  childOf,
  DefinitionError,
  describeValue,
  isObject,
  objectNode,
  asCodec,
  quote,
  type AnyCodec,
  type Codec,
  type Infer,
  type Input,
  type Node,
} from "@twoway/core/internal";
import { events, type EventsBody } from "./body.js";

/** An event of `namedEvents`. */
export interface NamedEvent<Name, Data> {
  readonly event: Name;
  readonly data: Data;
  /** A client that reconnects sends the last id as `Last-Event-ID`. */
  readonly id?: string | undefined;
}

/**
 * A reply of server-sent events that have names, each with its own codec. Both ends see an async
 * iterable of `{ event, data, id? }`. A client skips a name that it does not know, with a warning.
 *
 * @example
 * responses: { 200: namedEvents({ added: Order, removed: t.int64 }) }
 */
export function namedEvents<Codecs extends Readonly<Record<string, AnyCodec>>>(
  codecs: Codecs,
  options?: {
    /** The data of the event that ends the stream, as in `events`. */
    readonly end?: string | undefined;
  },
): EventsBody<
  Codec<
    { [Name in keyof Codecs]: NamedEvent<Name, Infer<Codecs[Name]>> }[keyof Codecs],
    unknown,
    { [Name in keyof Codecs]: NamedEvent<Name, Input<Codecs[Name]>> }[keyof Codecs]
  >
> {
  const wrong = (reason: string): never => {
    throw new DefinitionError(`namedEvents: ${reason}`);
  };
  if (!isObject(codecs) || "~standard" in codecs || !Object.keys(codecs).length) {
    wrong(`expected a codec for each name, got ${describeValue(codecs)}`);
  }
  if (options && "id" in options) wrong("give each event its own id");
  const named = new Map<string, Node>();
  for (const [name, codec] of Object.entries(codecs)) {
    if (name === "error") wrong('the name "error" is kept for a stream that fails');
    if (!/^[^\r\n\p{Surrogate}]+$/u.test(name)) wrong(`${quote(name)} is not one line of text`);
    named.set(name, childOf(codec, `namedEvents, the event ${quote(name)}`));
  }
  // One object of all the codecs answers questions about the whole stream: does it hold a secret?
  const all = objectNode(named, { unknownKeys: "drop", naming: undefined });
  return { ...events(asCodec<AnyCodec>(all), options), named } as never;
}
