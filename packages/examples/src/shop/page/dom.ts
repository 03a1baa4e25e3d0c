/** The element that a selector finds, which must be there. */
export function find<E extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): E {
  const element = root.querySelector<E>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/** A copy of a template, with a text for each selector. Texts stay text: none is read as HTML. */
export function fill(template: string, texts: Record<string, string>): HTMLElement {
  const copy = document.importNode(find("*", find<HTMLTemplateElement>(template).content), true);
  for (const [selector, text] of Object.entries(texts)) find(selector, copy).textContent = text;
  return copy;
}

/** Shows a failure that belongs to no field. */
export function complain(message: string): void {
  find("#notice").textContent = message;
}
