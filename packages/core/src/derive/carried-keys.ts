// A patch that turns a value into another member of a union carries over the keys that it does not
// set. Such a key must stay in the same views. Otherwise a client could set `role` in a member that
// shows it and then change the tag to one that hides it, or read a hidden `role` by the reverse step.
// `applyPatch` does not know which view has read the patch, so this holds for every patch.
import { searchFor, jsonInside, partCodec } from "./wire-containers.js";
import { readerOf, trialFork } from "./wire-reader.js";
import { absentKey, IN_OTHER_VIEWS } from "../issues/catalogue/keys.js";
import { withHint } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import { fieldsOn } from "../model/find-field.js";
import type { Fields } from "../model/layout.js";
import type { Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { getOwn, isPlainObject } from "../values/objects.js";

/** A wire value, before or after the patch. */
interface Side {
  readonly codec: Node | undefined;
  readonly wire: unknown;
  /** The views that show the value, or `undefined` if all do. */
  readonly views?: readonly string[] | undefined;
}

/** The side with the codec that reads its parts, and with the value inside a `jsonString`. */
function opened(side: Side, trials: Run): Side {
  const codec = readerOf(side.codec, side.wire, trials);
  return codec?.kind === "quoted" && codec.content === "json"
    ? opened({ ...side, codec: codec.inner, wire: jsonInside(side.wire) }, trials)
    : { ...side, codec };
}

function partOfSide({ codec, wire, views }: Side, key: PathKey): Side {
  const fields = codec?.kind === "object" ? fieldsOn(codec.layout(), String(key)) : [];
  for (const { marks } of fields)
    views = marks.views?.filter((view) => !views || views.includes(view)) ?? views;
  const hasParts = Array.isArray(wire) || isPlainObject(wire);
  return {
    codec: codec && partCodec(codec, key),
    wire: hasParts ? getOwn(wire as Fields, String(key)) : undefined,
    views,
  };
}

const inSameViews = ({ views: a }: Side, { views: b }: Side): boolean =>
  a && b ? a.every((view) => b.includes(view)) && b.every((view) => a.includes(view)) : a === b;

function compareParts(old: Side, next: Side, change: unknown, run: Run, trials: Run): void {
  // Forks share the path, so the trials must write only below this level.
  trials.depth = run.depth;
  const from = opened(old, trials);
  const to = opened(next, trials);
  const { wire } = to;
  if (!Array.isArray(wire) && !isPlainObject(wire)) return;
  const level = run.enter(wire);
  for (const key of Array.isArray(wire) ? wire.keys() : Object.keys(wire)) {
    if (run.full) break;
    run.keys[level] = key;
    const before = partOfSide(from, key);
    const after = partOfSide(to, key);
    if (before.wire === undefined || !before.codec || !after.codec) continue;
    const item = isPlainObject(change) ? getOwn(change, String(key)) : undefined;
    if (item === undefined && !inSameViews(before, after))
      run.fail(after.codec, withHint(absentKey(String(key)), IN_OTHER_VIEWS));
    else if (item === undefined ? before.codec !== after.codec : isPlainObject(item))
      compareParts(before, after, item, run, trials);
  }
  run.depth = level;
}

const marksViews = /*#__PURE__*/ searchFor((node) => node.kind === "field" && node.marks.views);

/** Reports each key that `merged` has from `old` and not from `change`, and that changes its views. */
export function refuseCarriedKeys(
  codec: Node,
  old: unknown,
  merged: unknown,
  change: unknown,
  run: Run,
): void {
  if (marksViews(codec))
    compareParts({ codec, wire: old }, { codec, wire: merged }, change, run, trialFork(run));
}
