/**
 * Keeps Tab inside the top dialog. The browser would let the focus leave the document once in each round.
 *
 * @license Contains tabbable. Copyright (c) 2015 David Clark. MIT License.
 */
import { tabbable } from "tabbable";
import { topDialog } from "./dialogs";

/** These have tab stops inside them, which only the browser can walk. */
const HAS_INNER_STOPS = "audio,video,[type^=date],[type=time],[type=month],[type=week]";

const focusedIn = (root: DocumentOrShadowRoot): Element | null =>
  root.activeElement?.shadowRoot
    ? (focusedIn(root.activeElement.shadowRoot) ?? root.activeElement)
    : root.activeElement;

/** A group of radio buttons is one stop, whichever of them has the focus. */
function isSameStop(one: Element, other: Element): boolean {
  const areRadios = [one, other].every((each) => each.matches("[type=radio][name]"));
  return one === other || (areRadios && one.getAttribute("name") === other.getAttribute("name"));
}

/** `stops` are in the direction of the key. The focus may be on none of them, as on the title. */
function isAtEnd(focused: Element, stops: Element[], isBackward: boolean): boolean {
  const last = stops.at(-1);
  if (!last || stops.some((stop) => isSameStop(stop, focused))) {
    return !!last && isSameStop(last, focused) && !focused.matches(HAS_INNER_STOPS);
  }
  const ahead = isBackward ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  return !(focused.compareDocumentPosition(last) & ahead);
}

addEventListener("keydown", (event) => {
  const dialog = event.key === "Tab" && !event.defaultPrevented ? topDialog() : undefined;
  const focused = focusedIn(document);

  // The stops in a frame are unknown, and wrapping could pass over them.
  if (!dialog || !focused || dialog.querySelector("iframe")) {
    return;
  }
  const stops = tabbable(dialog, { getShadowRoot: true });
  if (event.shiftKey) {
    stops.reverse();
  }
  if (isAtEnd(focused, stops, event.shiftKey)) {
    event.preventDefault();
    stops[0]?.focus();
  }
});
