// Keeps the session through a reload of this tab.
import * as t from "twoway/browser";
import { Session } from "./link.js";

const KEY = "twoway-playground";
const Draft = t.object({ session: Session, isHeld: t.boolean });

export interface Draft {
  readonly session: Session;
  /** Its code came from a link, and has not been allowed to run. */
  readonly isHeld: boolean;
}

export function saveDraft(draft: Draft): void {
  try {
    sessionStorage.setItem(KEY, t.stringify(Draft, draft));
  } catch {
    // Storage is full or switched off. The playground works without it.
  }
}

export function loadDraft(): Draft | undefined {
  try {
    return t.parseOrThrow(Draft, sessionStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}
