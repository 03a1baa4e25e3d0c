// Text from the user or the worker reaches the page only as `textContent` or in an editor.
import { EXAMPLES } from "../examples.js";
import { EDITORS, type Problem, type Report, type Texts, type View } from "../protocol.js";
import { loadDraft, saveDraft, type Draft } from "./draft.js";
import { Editor, JSON_TEXT, PROSE, TYPESCRIPT } from "./editor.js";
import { byId } from "./elements.js";
import { fromFragment, toFragment, type Session } from "./link.js";
import { Player } from "./player.js";
import { Runner } from "./runner.js";
import { onTabChosen, showTab } from "./tabs.js";

const TYPING_MILLISECONDS = 300;
const EDITOR_LABELS = { code: "Codec", json: "JSON", next: "New codec" };

let view: View = "value";
let seed = 1;
/** The code came from a link, and does not run until the user presses Run. */
let isHeld = false;
let pendingRun: ReturnType<typeof setTimeout> | undefined;

const runner = new Runner();
const editors = {
  code: new Editor(byId("code"), EDITOR_LABELS.code, onEdit),
  json: new Editor(byId("json"), EDITOR_LABELS.json, onEdit),
  next: new Editor(byId("next"), EDITOR_LABELS.next, onEdit),
};
const output = new Editor(byId("output"), "Result");
const player = new Player((frame) => {
  output.reset(frame.output, TYPESCRIPT);
  editors.json.dimFrom(frame.read);
});

function session(): Session {
  return { code: editors.code.text, json: editors.json.text, next: editors.next.text, view };
}

function notify(message: string): void {
  byId("notice").textContent = message;
}

function problemItem(problem: Problem): HTMLElement {
  const { editor, line, column, severity, message } = problem;
  const position = [line, column].filter((number) => number !== undefined).join(":");
  const place = `${EDITOR_LABELS[editor]} ${position}`.trim();
  const button = document.createElement("button");
  button.textContent = `${severity === "warning" ? "Warning in " : ""}${place} — ${message}`;
  button.onclick = () => editors[editor].select(problem);
  const item = document.createElement("li");
  item.className = severity;
  item.append(button);
  return item;
}

function showReport({ status, problems, output: text, frames = [] }: Report): void {
  byId("status").textContent = status;
  byId("problems").replaceChildren(...problems.map(problemItem));
  for (const name of EDITORS)
    editors[name].underline(problems.filter(({ editor }) => editor === name));
  // Issues are not wrapped, since their carets must stay under the text that they point at.
  if (text.startsWith("$")) output.reset(text, []);
  else output.reset(text, view === "diff" ? PROSE : view === "value" ? TYPESCRIPT : JSON_TEXT);
  editors.json.dimFrom(undefined);
  player.load(frames);
  byId("result").setAttribute("aria-busy", "false");
}

/** Drops the job that is waiting or running, since its result would be out of date. */
function cancelRun(): void {
  clearTimeout(pendingRun);
  runner.stop();
  byId("result").setAttribute("aria-busy", "true");
}

async function run(): Promise<void> {
  cancelRun();
  saveDraft({ session: session(), isHeld });
  showTab(view);
  byId("held").hidden = !isHeld;
  const report = isHeld
    ? { status: "Press Run to see the result.", problems: [], output: "" }
    : await runner.run({ ...session(), task: view, seed });
  if (report) showReport(report);
}

/** Once the session changes, a link to it is out of date. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname);
  byId("shared").hidden = true;
  notify("");
}

function onEdit(): void {
  cancelRun();
  forgetLink();
  byId<HTMLSelectElement>("examples").selectedIndex = 0;
  pendingRun = setTimeout(run, TYPING_MILLISECONDS);
}

/** Clears the editors' history too, so that Undo cannot bring back code that was never allowed to run. */
function open(draft: Draft): void {
  for (const name of EDITORS)
    editors[name].reset(draft.session[name], name === "json" ? JSON_TEXT : TYPESCRIPT);
  view = draft.session.view;
  isHeld = draft.isHeld;
  void run();
}

async function openLink(): Promise<boolean> {
  try {
    const linked = await fromFragment(location.hash.slice(1));
    byId("shared").hidden = true;
    notify("");
    open({ session: linked, isHeld: true });
    return true;
  } catch (error) {
    notify((error as Error).message);
    return false;
  }
}

function replaceTexts(texts: Partial<Texts>): void {
  for (const name of EDITORS) if (texts[name] !== undefined) editors[name].replace(texts[name]);
}

function allowAndRun(): void {
  // The button in the banner is about to be hidden, and must not take the focus with it.
  if (byId("held").contains(document.activeElement)) byId("run").focus();
  isHeld = false;
  void run();
}

async function infer(): Promise<void> {
  cancelRun();
  const report = await runner.run({ ...session(), task: "infer", seed });
  if (report?.output) replaceTexts({ code: report.output });
  else if (report) showReport(report);
}

async function share(): Promise<void> {
  try {
    history.replaceState(null, "", `#${await toFragment(session())}`);
  } catch (error) {
    return notify((error as Error).message);
  }
  const field = byId<HTMLInputElement>("link");
  field.value = location.href;
  byId("shared").hidden = false;
  field.focus();
  field.select();
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied.");
  } catch {
    notify("Copy the link to share this page.");
  }
}

const examples = byId<HTMLSelectElement>("examples");
examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
examples.onchange = () => {
  const index = examples.selectedIndex;
  const example = EXAMPLES[index - 1];
  if (!example) return;
  forgetLink();
  if (isHeld) return open({ session: example, isHeld: false });
  replaceTexts(example);
  examples.selectedIndex = index;
  view = example.view;
  void run();
};

onTabChosen((chosen) => {
  view = chosen;
  void run();
});
byId("run").onclick = byId("allow").onclick = allowAndRun;
byId("infer").onclick = infer;
byId("share").onclick = share;
byId("copy-codec").onclick = () => replaceTexts({ next: editors.code.text });
byId("reseed").onclick = () => {
  seed++;
  void run();
};
addEventListener("hashchange", () => location.hash && openLink());
addEventListener("pagehide", () => saveDraft({ session: session(), isHeld }));

async function start(): Promise<void> {
  if (location.hash && (await openLink())) return;
  open(loadDraft() ?? { session: EXAMPLES[0]!, isHeld: false });
}
void start();
