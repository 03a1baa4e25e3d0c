import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dataPath } from "@twoway/tools/data-path";
import * as s from "../shapes/shape.js";
import { memberFor } from "../shapes/values.js";
import { seeded, split } from "./random.js";
import * as part from "./webhook-parts.js";
import { history, identity, Issue, Repository, text, urls, User } from "./webhook-parts.js";
import type { Route, Sample, Workload } from "./workload.js";

const origin: s.Fields = {
  repository: Repository,
  organization: s.optional(part.Organization),
  sender: User,
  installation: s.optional(s.object(identity)),
};

/** An event tagged by `action`. Actions that carry the same extra fields share a key. */
function event(subject: s.Fields, actions: Record<string, s.Fields>): s.Shape {
  const cases = Object.entries(actions).flatMap(([names, extra]) =>
    split(names).map((name) => [name, { ...subject, ...extra, ...origin }]),
  );
  return s.tagged("action", Object.fromEntries(cases));
}

const edits = (names: string): s.Fields => ({
  changes: s.object(s.each(s.optional(s.object({ from: s.string })), names)),
});

const Comment = s.object({
  url: s.string,
  ...urls("html issue"),
  ...identity,
  user: User,
  ...history,
  ...s.each(s.string, "author_association body"),
  reactions: part.Reactions,
  performed_via_github_app: s.literal(null),
});

const Author = s.object({ name: s.string, email: s.string, username: s.optional(s.string) });

const Commit = s.object({
  ...s.each(s.string, "id tree_id"),
  distinct: s.boolean,
  ...s.each(s.string, "message timestamp url"),
  ...s.each(Author, "author committer"),
  ...s.each(s.array(s.string), "added removed modified"),
});

const Release = s.object({
  url: s.string,
  ...urls("assets upload html"),
  ...identity,
  ...s.each(s.string, "tag_name target_commitish name"),
  draft: s.boolean,
  author: User,
  prerelease: s.boolean,
  ...s.each(s.string, "created_at published_at"),
  assets: s.array(s.object({ ...identity, name: s.string })),
  ...urls("tarball zipball"),
  body: text,
  discussion_url: s.optional(s.string),
  reactions: s.optional(part.Reactions),
});

const RunBranch = s.object({
  ...s.each(s.string, "ref sha"),
  repo: s.object({ id: s.int, url: s.string, name: s.string }),
});

const Run = s.object({
  ...identity,
  ...s.each(s.string, "name head_branch head_sha path display_title event status"),
  ...s.each(s.int, "run_number run_attempt workflow_id check_suite_id"),
  ...s.each(text, "conclusion previous_attempt_url"),
  ...s.each(s.string, "check_suite_node_id run_started_at url"),
  ...urls("html jobs logs check_suite artifacts cancel rerun workflow"),
  pull_requests: s.array(
    s.object({ url: s.string, id: s.int, number: s.int, head: RunBranch, base: RunBranch }),
  ),
  ...history,
  ...s.each(User, "actor triggering_actor"),
  head_commit: s.object({
    ...s.each(s.string, "id tree_id message timestamp"),
    ...s.each(Author, "author committer"),
  }),
  ...s.each(s.object(part.repositorySummary), "repository head_repository"),
});

const Workflow = s.object({
  ...identity,
  ...s.each(s.string, "name path state url"),
  ...history,
  ...urls("html badge"),
});

/** A receiver learns the kind of event from a header, so each kind has a shape of its own. */
const EVENTS: Record<string, s.Shape> = {
  issue_comment: event(
    { issue: Issue, comment: Comment },
    { "created deleted": {}, edited: edits("body") },
  ),
  issues: event(
    { issue: Issue },
    {
      "deleted locked pinned reopened unlocked unpinned": {},
      "assigned unassigned": { assignee: User },
      "labeled unlabeled": { label: part.Label },
      "milestoned demilestoned": { milestone: part.Milestone },
      edited: { ...edits("title body"), label: s.optional(part.Label) },
      opened: { changes: s.optional(s.object({ old_issue: Issue, old_repository: Repository })) },
      transferred: { changes: s.object({ new_issue: Issue, new_repository: Repository }) },
    },
  ),
  pull_request: event(
    { number: s.int, pull_request: part.PullRequest },
    {
      "closed converted_to_draft locked opened ready_for_review reopened unlocked": {},
      "assigned unassigned": { assignee: User },
      "labeled unlabeled": { label: part.Label },
      "review_requested review_request_removed": { requested_reviewer: User },
      synchronize: s.each(s.string, "before after"),
    },
  ),
  push: s.object({
    ...s.each(s.string, "ref before after"),
    ...s.each(s.boolean, "created deleted forced"),
    base_ref: text,
    compare: s.string,
    commits: s.array(Commit),
    head_commit: s.nullable(Commit),
    ...origin,
    pusher: Author,
  }),
  release: event(
    { release: Release },
    { "created deleted prereleased published released": {}, edited: edits("name body") },
  ),
  star: event({ starred_at: text }, { "created deleted": {} }),
  workflow_run: event({ workflow: Workflow, workflow_run: Run }, { "completed requested": {} }),
};

const SixFields = s.object({
  action: s.optional(s.string),
  repository: s.object({ id: s.int, full_name: s.string }),
  sender: s.object({ login: s.string }),
});

function payloads(shapeFor: (whole: s.Shape) => s.Shape): Sample[] {
  return Object.entries(EVENTS).flatMap(([name, whole]) => {
    const folder = dataPath("webhooks", "payload-examples", "api.github.com", name);
    return readdirSync(folder)
      .sort()
      .map((file) => ({ shape: shapeFor(whole), text: readFileSync(join(folder, file), "utf8") }));
  });
}

export const webhooks: Workload = {
  name: "webhooks",
  data: "webhooks",
  samples: () => payloads((whole) => whole),
};

export const webhooksInPart: Workload = {
  name: "webhooks-six-fields",
  data: "webhooks",
  readOnly: true,
  samples: () => payloads(() => SixFields),
};

/** A route for each event and action, in a seeded order. The text is compact, as GitHub sends it. */
export function webhookRoutes(): Route[] {
  const kinds = new Map<s.Shape, string[]>();
  for (const { shape, text } of webhooks.samples()) {
    const wire: unknown = JSON.parse(text);
    const kind = shape.kind === "tagged" ? memberFor(shape, wire) : shape;
    kinds.set(kind, [...(kinds.get(kind) ?? []), JSON.stringify(wire)]);
  }
  return seeded(8).shuffled([...kinds].map(([shape, texts]) => ({ shape, texts })));
}
