// The output formats of `diff`.
import { formatPath } from "@twoway/core/internal";
import { COMPATIBILITIES, type Compatibility } from "@twoway/schema/internal";
import { annotation } from "../shell/annotation.js";
import { jsonText } from "../shell/output.js";
import { painter, printable, type Paint } from "../shell/terminal.js";
import { passes, severityOf, type AnyChange, type Judgement } from "./judgement.js";

const MAX_WITNESS_LENGTH = 400;

const MEANINGS = {
  codec: { backward: "new code reads old data", forward: "old code reads new data" },
  contract: {
    backward: "old clients call the new server",
    forward: "new clients call the old server",
  },
};

const COLORS = { error: "red", warning: "yellow", notice: "dim" } as const;

/** How many routes or schemas a line of text names. */
const MAX_NAMED = 5;
/** GitHub takes a comment of at most 65,536 characters. */
const MAX_MARKDOWN_LENGTH = 60_000;
const MAX_NAMED_IN_MARKDOWN = 50;

const SECTIONS = {
  error: "Breaking changes",
  warning: "Warnings",
  notice: "Other changes",
} as const;

/** Makes a document's own text safe for a format. */
type Escape = (text: string) => string;

/** A code span, in which Markdown and GitHub read no markup and no mention. */
function code(given: string): string {
  const text = printable(given);
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, space] = ["`".repeat(longest + 1), /^`|`$/.test(text) ? " " : ""];
  return fence + space + text + space + fence;
}

function listOf(names: readonly string[], most: number, escape: Escape = String): string {
  const more = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).map(escape).join(", ") + more;
}

function placeOf(change: AnyChange): string {
  const { route, schemas, status, range, part, path } = change;
  const owner = schemas ? listOf(schemas, MAX_NAMED) : route;
  const where = [
    owner,
    change.in !== "route" && change.in,
    status ?? range,
    part,
    (!owner || path.length > 0) && formatPath(path),
  ];
  return where.filter(Boolean).join(" ");
}

const headingOf = (change: AnyChange): string => printable(`${placeOf(change)}: ${change.message}`);

function verdictsOf({ breaks, undecided = [], texts = {} }: AnyChange, escape: Escape): string[] {
  const witness = (text: string | undefined): string => {
    if (text === undefined) return "";
    const cut = text.length > MAX_WITNESS_LENGTH ? "… (--format json has all of it)" : "";
    return `, as with ${escape(text.slice(0, MAX_WITNESS_LENGTH))}${cut}`;
  };
  return [
    ...breaks.map((direction) => `breaks ${direction}${witness(texts[direction])}`),
    ...undecided.map((direction) => `may break ${direction}: no proof either way`),
  ];
}

/** The routes that a change affects, unless its heading names the only one. */
const routesOf = ({ route, routes = [] }: AnyChange): readonly string[] =>
  routes.length === 1 && routes[0] === route ? [] : routes;

function consequencesOf(change: AnyChange): string[] {
  const routes = routesOf(change);
  const affected = routes.length ? [`affects ${listOf(routes, MAX_NAMED, printable)}`] : [];
  return [...verdictsOf(change, printable), ...affected];
}

function conclusion(judgement: Judgement, paint: Paint): string {
  const { kind, required, changes } = judgement;
  const verdicts = COMPATIBILITIES.map((direction) => {
    const note = required.includes(direction) ? "" : ", not required";
    return `${direction} (${MEANINGS[kind][direction]}): ${judgement[direction]}${note}\n`;
  });
  const having = (verdict: string): Compatibility[] =>
    required.filter((direction) => judgement[direction] === verdict);
  let last = changes.length === 0 ? "No changes." : "Passed.";
  if (having("breaking").length > 0) {
    const isWidening =
      kind === "codec" && required.length > 1 && judgement.backward === "compatible";
    last = `Failed: a change is breaking.${isWidening ? " If no old code reads new data, add --require backward." : ""}`;
  } else if (having("unknown").length > 0) {
    last = judgement.allowUnknown
      ? "Passed, with changes that could not be judged."
      : "Failed: a change could not be judged. Review it, and add --allow-unknown to pass it.";
  }
  return `${verdicts.join("")}${paint(passes(judgement) ? "green" : "red", last)}\n`;
}

function asText(judgement: Judgement, color: boolean): string {
  const paint = painter(color);
  const blocks = judgement.changes.map((change) => {
    const severity = severityOf(change, judgement);
    const lines = [
      `${paint(COLORS[severity], severity)}: ${headingOf(change)}`,
      ...consequencesOf(change),
    ];
    return `${lines.join("\n  ")}\n`;
  });
  return [...(blocks.length > 0 ? [blocks.join("")] : []), conclusion(judgement, paint)].join("\n");
}

function asAnnotations(judgement: Judgement, _color: boolean, file: string | undefined): string {
  const lines = judgement.changes.map((change) =>
    annotation(
      severityOf(change, judgement),
      { file, title: "twoway diff" },
      [headingOf(change), ...consequencesOf(change)].join("\n"),
    ),
  );
  return lines.join("") + conclusion(judgement, painter(false));
}

function markdownItem(change: AnyChange): string {
  const routes = routesOf(change);
  const named = listOf(routes, MAX_NAMED_IN_MARKDOWN, code);
  const affected =
    routes.length > MAX_NAMED
      ? `<details><summary>Affects ${routes.length} routes</summary>\n\n    ${named}\n\n    </details>`
      : `Affects ${named}`;
  const lines = [
    `- ${code(placeOf(change))}: ${code(change.message)}`,
    ...verdictsOf(change, code).map((line) => line.replace(/^./, (first) => first.toUpperCase())),
    ...(routes.length ? [affected] : []),
  ];
  return `${lines.join("\n  - ")}\n`;
}

/** For a comment on a pull request. The worst changes come first, and what does not fit is counted. */
function asMarkdown(judgement: Judgement): string {
  const verdicts = conclusion(judgement, painter(false)).trimEnd().split("\n");
  let text = `**${verdicts.pop()!}**\n\n${verdicts.map((line) => `- ${line}\n`).join("")}`;
  for (const [severity, title] of Object.entries(SECTIONS)) {
    const changes = judgement.changes.filter(
      (change) => severityOf(change, judgement) === severity,
    );
    if (changes.length) text += `\n### ${title} (${changes.length})\n\n`;
    for (const [index, change] of changes.entries()) {
      const item = markdownItem(change);
      const fits = text.length + item.length <= MAX_MARKDOWN_LENGTH;
      text += fits ? item : `- ${changes.length - index} more, which \`--format json\` lists\n`;
      if (!fits) break;
    }
  }
  return text;
}

function asJson(judgement: Judgement): string {
  const { backward, forward, required, changes } = judgement;
  return jsonText({ ok: passes(judgement), backward, forward, required, changes });
}

/** `file` is the one that holds the new version. */
export const REPORTS: Record<
  "text" | "json" | "github" | "markdown",
  (judgement: Judgement, color: boolean, file: string | undefined) => string
> = {
  text: asText,
  json: asJson,
  github: asAnnotations,
  markdown: asMarkdown,
};
