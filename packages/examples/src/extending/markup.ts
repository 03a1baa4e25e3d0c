// HTML in which a string is always text. Only `element` makes markup.

class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | undefined | readonly Content[];
export type Attributes = Record<string, string | boolean | undefined>;

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function toHtml(content: Content): string {
  if (content instanceof Markup) return content.html;
  return typeof content === "string" ? escape(content) : (content ?? []).map(toHtml).join("");
}

/** The tag and the names of the attributes are the program's own. All else is escaped. */
export function element(tag: string, attributes: Attributes, ...children: Content[]): Content {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (typeof value === "string") return ` ${name}="${escape(value)}"`;
    return value ? ` ${name}` : "";
  });
  const rest = tag === "input" ? "" : `${toHtml(children)}</${tag}>`;
  return new Markup(`<${tag}${written.join("")}>${rest}`);
}
