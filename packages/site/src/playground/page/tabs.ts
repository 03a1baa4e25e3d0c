import { VIEWS, type View } from "../protocol.js";
import { byId } from "./elements.js";

const tabOf = (view: View): HTMLElement => byId(`tab-${view}`);

/** Marks a tab as selected, and shows the controls that belong to it. */
export function showTab(selected: View): void {
  for (const view of VIEWS) {
    tabOf(view).setAttribute("aria-selected", String(view === selected));
    tabOf(view).tabIndex = view === selected ? 0 : -1;
  }
  for (const part of document.querySelectorAll<HTMLElement>("[data-view]"))
    part.hidden = part.dataset["view"] !== selected;
  byId("panel").setAttribute("aria-labelledby", tabOf(selected).id);
}

/** Reports a click on a tab, or a move to it with the arrow keys, Home or End. */
export function onTabChosen(choose: (view: View) => void): void {
  VIEWS.forEach((view, index) => {
    // The page shows the tabs before this script has loaded, and a click on one would then be lost.
    tabOf(view).removeAttribute("disabled");
    tabOf(view).onclick = () => choose(view);
    tabOf(view).onkeydown = (event) => {
      const place = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (place === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      const target = VIEWS.at(place % VIEWS.length)!;
      tabOf(target).focus();
      choose(target);
    };
  });
}
