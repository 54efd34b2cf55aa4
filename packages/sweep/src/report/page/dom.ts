export type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so nothing is ever parsed as HTML. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function card(id: string, heading: string, ...children: Child[]): HTMLElement {
  return h("section", { id, className: "card" }, h("h2", {}, heading), ...children);
}

export function note(...children: Child[]): HTMLElement {
  return h("p", { className: "note" }, ...children);
}

/** Long text is cut short on screen, and shown whole on hover. */
export function td(text: string, title = text): HTMLElement {
  return h("td", { title }, text);
}

/** A table that scrolls sideways where it does not fit. */
export function table(head: readonly Node[], body: HTMLElement): HTMLElement {
  const header = h("thead", {}, h("tr", {}, ...head));
  return h("div", { className: "scroll" }, h("table", {}, header, body));
}
