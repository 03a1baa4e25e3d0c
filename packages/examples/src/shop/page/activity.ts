import type { Activity } from "../shared/models.js";
import { showPage, showProduct } from "./catalogue.js";
import { client } from "./client.js";
import { fill, find } from "./dom.js";

const MOST_SHOWN = 5;
const RETRY_MS = 2000;

function show(activity: Activity): void {
  const { type, product, at } = activity;
  const text =
    type === "sold"
      ? `Sold ${activity.quantity} × ${product.name}`
      : `${activity.by} ${type} ${product.name}`;
  const list = find("#activity");
  list.prepend(fill("#happening", { span: text, time: at.toLocaleTimeString() }));
  list.children[MOST_SHOWN]?.remove();
  if (type === "added") void showPage();
  else showProduct(product);
}

/** Keeps the page up to date, and reconnects when the stream breaks. */
export async function watchActivity(): Promise<void> {
  const light = find("#live");
  try {
    const reply = await client.activity();
    if (reply.status === 401) return location.reload();
    // The list is loaded once the stream is open, so that no change falls between the two.
    await showPage();
    light.textContent = light.className = "live";
    for await (const activity of reply.body) show(activity);
  } catch (error) {
    console.warn("The live updates stopped:", error);
  }
  light.textContent = light.className = "reconnecting";
  setTimeout(watchActivity, RETRY_MS);
}
