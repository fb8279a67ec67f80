/** An element of the page in `../html.ts`. */
export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** Shows text, or hides the element if there is none. */
export function showText(element: HTMLElement, text: string | undefined): void {
  element.textContent = text ?? '';
  element.hidden = text === undefined;
}
