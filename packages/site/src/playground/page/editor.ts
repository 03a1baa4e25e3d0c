import { javascript, javascriptLanguage, scopeCompletionSource } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import * as t from "twoway/browser";
import type { Problem } from "../protocol.js";

/** The colours are variables of style.css, so that they follow the light or dark scheme. */
const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: "var(--keyword)" },
    { tag: tags.string, color: "var(--string)" },
    { tag: [tags.number, tags.bool, tags.null], color: "var(--number)" },
    { tag: tags.comment, color: "var(--muted)" },
  ]),
);

export const TYPESCRIPT: Extension = [
  EditorView.lineWrapping,
  javascript({ typescript: true }),
  javascriptLanguage.data.of({ autocomplete: scopeCompletionSource({ t }) }),
];
export const JSON_TEXT: Extension = [EditorView.lineWrapping, json()];
export const PROSE: Extension = EditorView.lineWrapping;
const READ_ONLY = EditorState.readOnly.of(true);

const setUnreadFrom = StateEffect.define<number | undefined>();
const unread = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((one) => one.is(setUnreadFrom));
    if (!effect) return docChanged ? Decoration.none : marks;
    const from: number = effect.value ?? Infinity;
    if (from >= newDoc.length) return Decoration.none;
    return Decoration.set(Decoration.mark({ class: "unread" }).range(from, newDoc.length));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The string, word or single character that a problem points at. */
const TOKEN = /^(?:"(?:[^"\\]|\\.)*"|[\w.+-]+|.)/u;

/** A CodeMirror editor. Tab is left to the browser, so the keyboard can always leave it. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, label: string, onEdit?: () => void) {
    this.extensions = [
      basicSetup,
      colours,
      unread,
      EditorView.contentAttributes.of({ "aria-label": label }),
      onEdit ? lintGutter() : READ_ONLY,
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit?.()),
    ];
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the text as an edit, which can be undone. */
  replace(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  /** Starts afresh, with no history. */
  reset(doc: string, language: Extension): void {
    this.view.setState(EditorState.create({ doc, extensions: [this.extensions, language] }));
  }

  underline(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ severity, message, ...position }) =>
      position.line === undefined ? [] : { ...this.rangeOf(position), severity, message },
    );
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  select(problem: Problem): void {
    const { from, to } = this.rangeOf(problem);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  /** Dims the text that a stream has not reached. */
  dimFrom(offset: number | undefined): void {
    this.view.dispatch({ effects: setUnreadFrom.of(offset) });
  }

  private rangeOf({ line = 1, column }: Pick<Problem, "line" | "column">) {
    const { doc } = this.view.state;
    const { from: start, to: end, text } = doc.line(Math.min(line, doc.lines));
    if (column === undefined) return { from: end - text.trimStart().length, to: end };
    const from = Math.min(start + column - 1, end);
    const rest = text.slice(column - 1, column + 2000);
    return { from, to: from + (TOKEN.exec(rest)?.[0].length ?? 0) };
  }
}
