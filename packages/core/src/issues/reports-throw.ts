import type { Issue } from "./issue.js";

/** Whether an issue reports what a callback threw, directly or through any number of `fromStandard`. */
export function reportsThrow(issue: object): boolean {
  // A set, since a user's cause may lead back to itself.
  const chain = new Set<Partial<Issue>>([issue]);
  for (const { params, cause } of chain) {
    if (params) return params["messageKey"] === "custom.thrown";
    if (cause) chain.add(cause);
  }
  return false;
}
