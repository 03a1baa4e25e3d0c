import { inPlaceOf, IN_PLACE, replaceSubschemas, type Schema } from "../schema.js";
import { LEFT_OUT, type OnFlaw } from "./refuse.js";

/** Finds where checking a value would come back to the same schema with the same value. */
export function breakLoops(all: readonly Schema[], onFlaw: OnFlaw): void {
  const open = new Map<Schema, boolean>();
  for (const start of all) {
    const trail = [{ schema: start, left: inPlaceOf(start) }];
    for (let top; (top = trail.at(-1));) {
      open.set(top.schema, true);
      const next = top.left.pop();
      if (!next) open.set(trail.pop()!.schema, false);
      else if (open.get(next)) {
        const problem =
          "it leads back to itself without going into the value, so it would never end";
        const pointer = top.schema.pointer ?? next.pointer ?? "#";
        onFlaw({ keyword: "$ref", pointer, problem, remedy: LEFT_OUT });
        // As an alternative, a schema adds nothing to itself if it takes no value. As a part, it
        // adds nothing if it takes all.
        const since = trail.slice(trail.findIndex(({ schema }) => schema === next));
        const isAlternative = since.some(({ schema }, index) =>
          (schema.oneOf ?? schema.anyOf)?.includes(since[index + 1]?.schema ?? next),
        );
        const neutral: Schema = isAlternative ? { type: [] } : {};
        replaceSubschemas(top.schema, IN_PLACE, (one) => (one === next ? neutral : one));
      } else if (!open.has(next)) trail.push({ schema: next, left: inPlaceOf(next) });
    }
  }
}
