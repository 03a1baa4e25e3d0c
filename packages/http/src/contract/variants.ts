// Routes may share a method and a path where a request shows which of them it is for: by a fixed
// query, by sending a form, or by asking for events.
import type { Signature } from "./endpoint.js";

/** The fixed query that travels. A label, after `#`, only keeps two routes apart in a contract. */
export const fixedQueryOf = ({ search }: Signature): string => search.replace(/#.*/, "");

export const takesForm = ({ body }: Signature): boolean => body.format === "form";

export const givesEvents = ({ responses }: Signature): boolean =>
  [...responses.values()].some(({ format }) => format === "events");

/** Equal for routes that only their paths and fixed queries can tell apart. */
export const variantOf = (signature: Signature): string =>
  `${takesForm(signature)} ${givesEvents(signature)}`;
