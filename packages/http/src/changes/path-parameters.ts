import { quote } from "@twoway/core/internal";
import { WAYS, type Change } from "@twoway/schema/internal";
import type { Signature } from "../contract/endpoint.js";
import { parametersOf } from "../contract/parameters.js";
import type { Both } from "./ends.js";

export const namesInPath = ({ segments }: Signature): string[] =>
  segments.filter((segment) => segment.isParameter).map((segment) => segment.text);

/** The properties that the route's function finds those parameters in. */
function propertiesInPath(signature: Signature): string[] {
  const fields = (signature.params && parametersOf(signature.params))?.map(({ field }) => field);
  return namesInPath(signature).map(
    (name) => fields?.find(({ wireName }) => wireName === name)?.name ?? name,
  );
}

/**
 * Parameters that have changed places, so that a value which fits either is taken for the other.
 * Where one only takes over another's name, as `/:id/:userId` may become `/:orgId/:id`, no contract
 * tells whether the meanings have moved too.
 */
export function movedParameters(both: Both<Signature>): Change[] {
  for (const namesOf of [propertiesInPath, namesInPath]) {
    const [was, is] = [namesOf(both[0]), namesOf(both[1])];
    const changed = was.filter((name, at) => is[at] !== name);
    const moved = changed.filter((name) => is.includes(name));
    if (!moved.length) continue;
    const path = [namesInPath(both[1])[is.indexOf(moved[0]!)]!];
    const names = moved.map(quote).join(" and ");
    return moved.length > 1 && moved.length === changed.length
      ? [{ path, message: `the parameters ${names} have changed places`, breaks: [...WAYS] }]
      : [
          {
            path,
            message: `${names} stood elsewhere in the path`,
            breaks: [],
            undecided: [...WAYS],
          },
        ];
  }
  return [];
}
