// A redraw can take away the control that someone is using.

/** When the focused element is removed, moves the focus to the heading of what is now shown. */
export function keepFocus(): void {
  let focused: Element | null = null;
  addEventListener("focusin", () => (focused = document.activeElement));
  new MutationObserver(() => {
    if (focused?.isConnected !== false || document.activeElement !== document.body) return;
    const view = document.querySelector("dialog[open]") ?? document;
    view.querySelector("h2")?.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
}

/** Keeps the second half of a double click from pressing a control that has only just appeared. */
export function ignoreStrayClicks(): void {
  let first: EventTarget | null = null;
  function check(event: MouseEvent): void {
    if (event.detail === 1) first = event.target;
    if (event.detail <= 1 || event.target === first) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener("click", check, { capture: true });
}
