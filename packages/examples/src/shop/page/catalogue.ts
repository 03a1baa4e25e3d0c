import * as t from "twoway";
import type { Problem } from "twoway/http";
import { Photo, type Product } from "../shared/models.js";
import { client } from "./client.js";
import { complain, fill, find } from "./dom.js";

const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const cards = new Map<bigint, HTMLElement>();
let current = 1;

function showOutcome({ body }: { body: Product | Problem }): void {
  complain("title" in body ? (body.issues[0]?.message ?? body.detail ?? body.title) : "");
  if ("id" in body) showProduct(body);
}

async function upload(id: bigint, photo: File | undefined): Promise<void> {
  const body = t.validate(Photo, { photo });
  if (!body.ok) return complain(body.issues.map((issue) => issue.message).join(" "));
  showOutcome(await client.products.setPhoto({ params: { id }, body: body.value }));
}

function cardOf(product: Product): HTMLElement {
  const { id, sku, name, price, stock, photoChangedAt } = product;
  const card = fill("#product", {
    h3: name,
    ".initial": [...name][0] ?? "",
    ".sku": sku,
    ".price": euros.format(Number(price)),
    ".stock": stock ? `${stock} in stock` : "Sold out",
  });
  card.style.setProperty("--hue", String((id * 47n) % 360n));
  card.classList.toggle("low", stock < 5);
  if (photoChangedAt) {
    const image = find<HTMLImageElement>("img", card);
    image.src = `/api/products/${id}/photo?at=${photoChangedAt.getTime()}`;
    image.hidden = false;
  }
  for (const button of card.querySelectorAll("button")) {
    const body = { stock: stock + Number(button.value) };
    button.disabled = body.stock < 0;
    button.onclick = async () =>
      showOutcome(await client.products.change({ params: { id }, body }));
  }
  const picker = find<HTMLInputElement>("input", card);
  picker.onchange = () => upload(id, picker.files?.[0]);
  return card;
}

/** Redraws a product, if it is on the page being shown. */
export function showProduct(product: Product): void {
  const old = cards.get(product.id);
  if (!old) return;
  const card = cardOf(product);
  const controls = (root: HTMLElement) => [...root.querySelectorAll<HTMLElement>("button, input")];
  const focused = controls(old).findIndex((control) => control === document.activeElement);
  old.replaceWith(card);
  controls(card)[focused]?.focus();
  cards.set(product.id, card);
}

export async function showPage(page: number = current): Promise<void> {
  const reply = await client.products.list({ query: { page } });
  if (reply.status !== 200) return complain(reply.body.title);
  const { items, pages } = reply.body;
  current = page;
  cards.clear();
  for (const product of items) cards.set(product.id, cardOf(product));
  find("#products").replaceChildren(...cards.values());
  find("#page").textContent = `Page ${page} of ${pages}`;
  for (const [selector, target] of [
    ["#previous", page - 1],
    ["#next", page + 1],
  ] as const) {
    const button = find<HTMLButtonElement>(selector);
    button.disabled = target < 1 || target > pages;
    button.onclick = () => showPage(target);
  }
}
