// How each part of a request that is text alone meets its codec.
import {
  decodeEntriesAsync,
  encodeEntries,
  FORM_STYLE,
  QUERY_STYLE,
  valueOrThrow,
  type Node,
  type Options,
  type Result,
  type Style,
} from "@twoway/core/internal";

export type Pair<Value = string | File> = [name: string, value: Value];

type Reading = Promise<Result<unknown>>;

export const PARAMS_STYLE: Style = { name: "a path", lists: "comma" };
export const HEADERS_STYLE: Style = {
  name: "a header",
  lists: "comma",
  foldCase: true,
  ambient: true,
};

export function readParams(codec: Node, pairs: readonly Pair[], options: Options): Reading {
  return decodeEntriesAsync(codec, pairs, PARAMS_STYLE, options);
}

export function readQuery(codec: Node, pairs: readonly Pair[], options: Options): Reading {
  return decodeEntriesAsync(codec, pairs, QUERY_STYLE, options);
}

export function readHeaders(codec: Node, pairs: readonly Pair[], options: Options): Reading {
  return decodeEntriesAsync(codec, pairs, HEADERS_STYLE, options);
}

export function readForm(codec: Node, pairs: readonly Pair[], options: Options): Reading {
  return decodeEntriesAsync(codec, pairs, FORM_STYLE, options);
}

export function writeParams(codec: Node, value: unknown, options: Options): Pair<string>[] {
  return valueOrThrow(encodeEntries(codec, value, PARAMS_STYLE, options)) as Pair<string>[];
}

export function writeQuery(codec: Node, value: unknown, options: Options): Pair<string>[] {
  return valueOrThrow(encodeEntries(codec, value, QUERY_STYLE, options)) as Pair<string>[];
}

export function writeHeaders(codec: Node, value: unknown, options: Options): Pair<string>[] {
  return valueOrThrow(encodeEntries(codec, value, HEADERS_STYLE, options)) as Pair<string>[];
}

export function writeForm(codec: Node, value: unknown, options: Options): Pair[] {
  return valueOrThrow(encodeEntries(codec, value, FORM_STYLE, options));
}
