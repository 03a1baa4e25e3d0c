// The three output formats of `diff`.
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

function headingOf(change: AnyChange): string {
  const { route, status, range, part, path, message } = change;
  const where = [
    route,
    change.in !== "route" && change.in,
    status ?? range,
    part,
    (!route || path.length > 0) && formatPath(path),
  ];
  return printable(`${where.filter(Boolean).join(" ")}: ${message}`);
}

function consequencesOf({ breaks, undecided = [], texts = {} }: AnyChange): string[] {
  const witness = (text: string | undefined): string => {
    if (text === undefined) return "";
    const cut = text.length > MAX_WITNESS_LENGTH ? "… (--format json has all of it)" : "";
    return `, as with ${printable(text.slice(0, MAX_WITNESS_LENGTH))}${cut}`;
  };
  return [
    ...breaks.map((direction) => `breaks ${direction}${witness(texts[direction])}`),
    ...undecided.map((direction) => `may break ${direction}: no proof either way`),
  ];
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

function asJson(judgement: Judgement): string {
  const { backward, forward, required, changes } = judgement;
  return jsonText({ ok: passes(judgement), backward, forward, required, changes });
}

/** `file` is the one that holds the new version. */
export const REPORTS: Record<
  "text" | "json" | "github",
  (judgement: Judgement, color: boolean, file: string | undefined) => string
> = {
  text: asText,
  json: asJson,
  github: asAnnotations,
};
