import { quote } from "@twoway/core/internal";
import { COMPATIBILITIES, type Change } from "@twoway/schema/internal";
import type { Signature } from "../contract/endpoint.js";
import { parametersOf } from "../contract/parameters.js";
import { namesIn } from "../contract/path.js";
import type { Versions } from "./directions.js";

export const namesInPath = ({ segments }: Signature): string[] => namesIn(segments);

/** The property names under which the route's function receives the path parameters, in order. */
function propertiesInPath(signature: Signature): string[] {
  const fields = (signature.params && parametersOf(signature.params))?.map(({ field }) => field);
  return namesInPath(signature).map(
    (name) => fields?.find(({ wireName }) => wireName === name)?.name ?? name,
  );
}

/**
 * Finds path parameters that have swapped positions, which is breaking: a value that fits both is
 * read as the wrong one. Where one only takes over another's name, as when `/:id/:userId` becomes
 * `/:orgId/:id`, the change is undecided, because a contract does not tell whether the meanings
 * moved too.
 */
export function movedParameters(versions: Versions<Signature>): Change[] {
  for (const namesOf of [propertiesInPath, namesInPath]) {
    const [was, is] = [namesOf(versions[0]), namesOf(versions[1])];
    const changed = was.filter((name, at) => is[at] !== name);
    const moved = changed.filter((name) => is.includes(name));
    if (!moved.length) continue;
    const path = [namesInPath(versions[1])[is.indexOf(moved[0]!)]!];
    const names = moved.map(quote).join(" and ");
    return moved.length > 1 && moved.length === changed.length
      ? [
          {
            path,
            message: `the parameters ${names} have changed places`,
            breaks: [...COMPATIBILITIES],
          },
        ]
      : [
          {
            path,
            message: `${names} stood elsewhere in the path`,
            breaks: [],
            undecided: [...COMPATIBILITIES],
          },
        ];
  }
  return [];
}
