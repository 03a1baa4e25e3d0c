// The objects that several GitHub events share.
import * as s from "../shapes/shape.js";

export const text: s.Shape = s.nullable(s.string);
export const urls = (names: string): s.Fields => s.each(s.string, names, "_url");
export const identity: s.Fields = { id: s.int, node_id: s.string };
export const history: s.Fields = s.each(s.string, "created_at updated_at");

export const User: s.Shape = s.object({
  ...s.each(s.optional(s.string), "name email"),
  login: s.string,
  ...identity,
  ...s.each(s.string, "avatar_url gravatar_id url"),
  ...urls(`html followers following gists starred subscriptions organizations repos events
    received_events`),
  type: s.enumOf(["User", "Organization", "Bot"]),
  site_admin: s.boolean,
});

export const Organization: s.Shape = s.object({
  login: s.string,
  ...identity,
  url: s.string,
  ...urls("repos events hooks issues members public_members avatar"),
  description: text,
});

export const repositorySummary: s.Fields = {
  ...identity,
  ...s.each(s.string, "name full_name"),
  private: s.boolean,
  owner: User,
  html_url: s.string,
  description: text,
  fork: s.boolean,
  url: s.string,
  ...urls(`forks keys collaborators teams hooks issue_events events assignees branches tags blobs
    git_tags git_refs trees statuses languages stargazers contributors subscribers subscription
    commits git_commits comments issue_comment contents compare merges archive downloads issues
    pulls milestones notifications labels releases deployments`),
};

// A push gives these two times in seconds, and every other event as text.
const instant = s.union(s.string, s.int);

export const Repository: s.Shape = s.object({
  ...repositorySummary,
  created_at: instant,
  updated_at: s.string,
  pushed_at: instant,
  ...urls("git ssh clone svn"),
  homepage: text,
  ...s.each(s.int, "size stargazers_count watchers_count"),
  language: text,
  ...s.each(s.boolean, "has_issues has_projects has_downloads has_wiki has_pages"),
  forks_count: s.int,
  mirror_url: text,
  archived: s.boolean,
  disabled: s.optional(s.boolean),
  open_issues_count: s.int,
  license: s.nullable(s.object(s.each(s.string, "key name spdx_id url node_id"))),
  ...s.each(s.int, "forks open_issues watchers"),
  default_branch: s.string,
  stargazers: s.optional(s.int),
  ...s.each(s.optional(s.string), "master_branch organization"),
  is_template: s.boolean,
  topics: s.array(s.string),
  visibility: s.enumOf(["public", "private", "internal"]),
  web_commit_signoff_required: s.boolean,
  custom_properties: s.record(s.string),
});

export const Label: s.Shape = s.object({
  ...identity,
  ...s.each(s.string, "url name color"),
  default: s.boolean,
  description: text,
});

export const state: s.Shape = s.enumOf(["open", "closed"]);

export const Milestone: s.Shape = s.object({
  url: s.string,
  ...urls("html labels"),
  ...identity,
  number: s.int,
  title: s.string,
  description: text,
  creator: User,
  ...s.each(s.int, "open_issues closed_issues"),
  state,
  ...history,
  ...s.each(text, "due_on closed_at"),
});

export const Reactions: s.Shape = s.object({
  url: s.string,
  ...s.each(s.int, "total_count +1 -1 laugh hooray confused heart rocket eyes"),
});

export const Issue: s.Shape = s.object({
  url: s.string,
  ...urls("repository labels comments events html"),
  ...identity,
  number: s.int,
  title: s.string,
  user: User,
  labels: s.optional(s.array(Label)),
  state: s.optional(state),
  locked: s.optional(s.boolean),
  assignee: s.optional(s.nullable(User)),
  assignees: s.array(User),
  milestone: s.nullable(Milestone),
  comments: s.int,
  ...history,
  closed_at: text,
  author_association: s.string,
  active_lock_reason: text,
  pull_request: s.optional(s.object({ url: s.string, ...urls("html diff patch") })),
  body: text,
  reactions: Reactions,
  timeline_url: s.optional(s.string),
  performed_via_github_app: s.optional(s.literal(null)),
  draft: s.boolean,
});

const Branch = s.object({ ...s.each(s.string, "label ref sha"), user: User, repo: Repository });

export const PullRequest: s.Shape = s.object({
  url: s.string,
  ...identity,
  ...urls("html diff patch issue"),
  number: s.int,
  state,
  locked: s.boolean,
  title: s.string,
  user: User,
  body: text,
  ...history,
  ...s.each(text, "closed_at merged_at merge_commit_sha"),
  assignee: s.nullable(User),
  ...s.each(s.array(User), "assignees requested_reviewers"),
  requested_teams: s.array(s.object({ ...identity, name: s.string })),
  labels: s.array(Label),
  milestone: s.nullable(Milestone),
  ...urls("commits review_comments review_comment comments statuses"),
  ...s.each(Branch, "head base"),
  _links: s.object(
    s.each(
      s.object({ href: s.string }),
      "self html issue comments review_comments review_comment commits statuses",
    ),
  ),
  author_association: s.string,
  auto_merge: s.literal(null),
  active_lock_reason: text,
  ...s.each(s.boolean, "draft merged"),
  ...s.each(s.nullable(s.boolean), "mergeable rebaseable"),
  mergeable_state: s.string,
  merged_by: s.nullable(User),
  ...s.each(s.int, "comments review_comments"),
  maintainer_can_modify: s.boolean,
  ...s.each(s.int, "commits additions deletions changed_files"),
});
