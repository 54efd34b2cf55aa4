import { h } from "../dom.ts";
import { count } from "../format.ts";

const PAGE = 20;

/** Shows `total` rows a page at a time, so that the size of the sweep costs the browser nothing. */
export function pager(
  total: number,
  rowAt: (index: number) => HTMLElement,
): { body: HTMLElement; element: HTMLElement; restart(): void } {
  const body = h("tbody");
  const status = h("span");
  const lastPage = Math.max(0, Math.ceil(total / PAGE) - 1);
  let page = 0;

  const moves: [text: string, target: () => number][] = [
    ["First", () => 0],
    ["Previous", () => Math.max(0, page - 1)],
    ["Next", () => Math.min(lastPage, page + 1)],
    ["Last", () => lastPage],
  ];
  const buttons = moves.map(([text, target]) => ({
    target,
    button: h("button", { onclick: () => turnTo(target()) }, text),
  }));

  function turnTo(wanted: number): void {
    page = wanted;
    const start = page * PAGE;
    const length = Math.min(PAGE, total - start);
    body.replaceChildren(...Array.from({ length }, (_, i) => rowAt(start + i)));
    status.textContent = `${count(start + 1)}–${count(start + length)} of ${count(total)}`;
    for (const { button, target } of buttons) button.disabled = target() === page;
  }

  turnTo(0);
  const children = [status, ...buttons.map(({ button }) => button)];
  const element = h("div", { className: "pager", hidden: lastPage === 0 }, ...children);
  return { body, element, restart: () => turnTo(0) };
}
