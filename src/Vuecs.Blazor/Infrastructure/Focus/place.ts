/** Notes where in the page an element is, so that the focus can return near it after it has gone. */
import { all } from "../page";

export interface Place {
  element: HTMLElement;
  path: string;

  /** What may stand in for the element, nearest first: each ancestor, and the rows beside one that is a row. */
  around: HTMLElement[];

  /** The elements that were there already, and so cannot be its replacement. */
  peers: HTMLElement[];
}

export interface FocusKeeper {
  returnTo(place: Place): void;
}

/** The keeper lives in the start-up script. */
export const returnFocusTo = (place: Place): void => (window.Vuecs?.focus as FocusKeeper | undefined)?.returnTo(place);

/** What a user knows a control by. Ids are left out, since a page makes new ones each time. */
export const nameOf = (element: Element): string =>
  [
    element.tagName,
    element.getAttribute("name"),
    element.getAttribute("aria-label") ?? (element.matches("a,button,summary") ? element.textContent.trim() : ""),
  ].join();

export function placeOf(element: HTMLElement): Place {
  const around: (Element | null)[] = [];
  for (let next = element.parentElement; next && next !== document.body; next = next.parentElement) {
    around.push(next);
    if (next.matches("tr,li")) {
      around.push(next.nextElementSibling, next.previousElementSibling);
    }
  }
  return {
    element,
    path: location.pathname,
    around: around.filter((each) => each instanceof HTMLElement),
    peers: all(CSS.escape(element.localName)),
  };
}
