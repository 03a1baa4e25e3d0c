// The plain path reports on an object's fields in the order declared, whatever their order in the text.
import {
  readingMode,
  hasRole,
  partAt,
  walk,
  type Node,
  type NodeAs,
  type PathKey,
} from "@twoway/core/internal";
import { isIndex } from "../plans/objects.js";
import { abandon } from "../runtime/give-up.js";
import { reader } from "../runtime/read/reader.js";

type Container = NodeAs<"container">;

const isContainer = (node: Node): node is Container => hasRole(node, "container");

/** What may read the value at one path, and the same for the paths below it that have been asked for. */
export interface Readers {
  readonly containers: readonly Container[];
  readonly below: Map<PathKey, Readers>;
}

/** What looking at one codec costs, counted in bytes read. */
const CODEC_COST = 16;

/** Finds the objects, records, arrays and tuples that may read a value of one of `codecs`. */
export function readersOf(codecs: readonly Node[]): Readers {
  const nodes = walk(codecs, (node) => !isContainer(node) && node.children(), abandon);
  if ((reader.rereading -= nodes.size * CODEC_COST) < 0) abandon();
  return { containers: [...nodes].filter(isContainer), below: new Map() };
}

function readersBelow({ containers, below }: Readers, key: PathKey): Readers {
  if (!below.has(key))
    below.set(key, readersOf(containers.flatMap((container) => partAt(container, key) ?? [])));
  return below.get(key)!;
}

/** Whether a container visits `earlier` first, as the text has it. Nothing, unless it reads both keys. */
function keepsOrder(container: Container, earlier: string, later: string): boolean | undefined {
  // A record lists its array indexes first, so there it is simplest not to know.
  if (container.kind === "record") return !isIndex(later) || abandon();
  if (container.kind === "array" || container.kind === "tuple") return undefined;
  const { byWireKey } = container.layout();
  if (!byWireKey.has(earlier) || !byWireKey.has(later)) {
    if (!container.settings.rest && readingMode(container, reader) !== "warn") return undefined;
    // The fields come first, and then the other keys as in a record.
    return !byWireKey.has(later) && (byWireKey.has(earlier) || !isIndex(later) || abandon());
  }
  for (const key of byWireKey.keys()) if (key === earlier || key === later) return key === earlier;
  return undefined;
}

/**
 * Whether the plain path visits two paths in the order of the text. Which member of a union was read
 * is no longer known, so all that might have been must agree.
 */
export function inTextOrder(root: Readers, earlier: PathKey[], later: PathKey[]): boolean {
  const level = earlier.findIndex((key, index) => key !== later[index]);
  if (typeof earlier[level] === "number") return true;
  const { containers } = earlier.slice(0, level).reduce(readersBelow, root);
  const [first, second] = [earlier[level] as string, later[level] as string];
  const answers = new Set(containers.map((container) => keepsOrder(container, first, second)));
  return answers.has(true) === answers.has(false) ? abandon() : answers.has(true);
}
