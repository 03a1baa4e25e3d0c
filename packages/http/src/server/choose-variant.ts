import type { Signature } from "../contract/endpoint.js";
import { fixedQueryOf, givesEvents, takesForm } from "../contract/variants.js";
import { essenceOf, EVENT_STREAM, MULTIPART, URL_ENCODED } from "../wire/media-type.js";
import type { Incoming } from "./exchange.js";

/**
 * Among routes with one method and path, the one that a request is for. Its fixed query must match,
 * and the longest wins. Next counts whether the body is a form, and last whether events are accepted.
 * Of routes that differ only in their labels, the first wins.
 */
export function chooseVariant<T extends { readonly endpoint: Signature }>(
  targets: readonly T[],
  incoming: Incoming,
): T | undefined {
  const [first, second] = targets;
  if (!second && !first?.endpoint.search) return first;
  const essence = essenceOf(incoming.header("content-type"));
  const sendsForm = essence === MULTIPART || essence === URL_ENCODED;
  const wantsEvents = (incoming.header("accept") ?? "")
    .split(",")
    .map(essenceOf)
    .includes(EVENT_STREAM);
  const given = incoming.url.searchParams;
  const scored = targets.flatMap((target) => {
    const { endpoint } = target;
    const fixed = [...new URLSearchParams(fixedQueryOf(endpoint))];
    if (!fixed.every(([name, value]) => given.get(name) === value)) return [];
    const score =
      fixed.length * 4 +
      +(takesForm(endpoint) === sendsForm) * 2 +
      +(givesEvents(endpoint) === wantsEvents);
    return { target, score };
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.target;
}
