import * as t from "twoway";
import { problem, type Problem } from "twoway/http";
import { NewProduct } from "../shared/models.js";
import { client } from "./client.js";
import { complain, find } from "./dom.js";

/** Issues have one shape whether the page or the server found them, so one function shows both. */
function showIssues(form: HTMLFormElement, issues: readonly t.Issue[]): void {
  const errors = t.fieldErrors(issues);
  for (const slot of form.querySelectorAll<HTMLElement>("[data-error]")) {
    const message = errors[slot.dataset.error ?? ""]?.[0];
    slot.textContent = message ?? "";
    find(`[name=${slot.dataset.error}]`, form).ariaInvalid = String(!!message);
  }
}

/** Handles a form. `submit` gives what is wrong with it, or nothing once it has been accepted. */
export function onSubmit(
  form: HTMLFormElement,
  submit: (
    data: FormData,
  ) => Promise<Pick<Problem, "title" | "issues"> | { issues: t.Issue[] } | void>,
): void {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const wrong = await submit(new FormData(form));
    showIssues(form, wrong?.issues ?? []);
    complain(wrong && "title" in wrong && !wrong.issues.length ? wrong.title : "");
    if (!wrong) form.reset();
  });
}

async function addProduct(data: FormData) {
  const product = t.decodeForm(NewProduct, data);
  if (!product.ok) return product;
  const reply = await client.products.add({ body: product.value });
  return reply.status === 201 ? undefined : reply.body;
}

/** Posts the form as it is, to show that the server finds the same mistakes in the same words. */
async function addProductUnchecked(data: FormData) {
  const response = await fetch("/api/products", { method: "POST", body: data });
  return response.ok ? undefined : t.parseOrThrow(problem, await response.text());
}

export function startProductForm(): void {
  const checkFirst = find<HTMLInputElement>("#check-first");
  onSubmit(find("#add"), (data) => (checkFirst.checked ? addProduct : addProductUnchecked)(data));
}
