import { mapQuoted } from '../quoting';

/** An element of the page's `html.ts`. */
export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** Shows text, or hides the element if there is none. */
export function showText(element: HTMLElement, text: string | undefined): void {
  element.textContent = text ?? '';
  element.hidden = text === undefined;
}

/** A string among the children is text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A message, with what it quotes in the editor's font. */
export const withCode = (message: string): (Node | string)[] =>
  mapQuoted<Node | string>(message, String, (text) => element('span', 'quoted', text));

const said = new WeakMap<HTMLElement, string | undefined>();

/** Shows a message, or hides the element. One that is read aloud when it changes is not touched when it does not. */
export function showMessage(target: HTMLElement, message: string | undefined): void {
  if (said.has(target) && said.get(target) === message) return;
  said.set(target, message);
  target.replaceChildren(...withCode(message ?? ''));
  target.hidden = message === undefined;
}

export function svgElement(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}
