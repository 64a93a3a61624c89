/** Puts an answer on the page: the form alone by a morph, or the whole page by Blazor's own patch. */
import { Idiomorph } from "idiomorph";
import { all, setAttribute } from "../../../Infrastructure/page";
import { type Control, controlOf, markServedChoice, setState, stateOf, UNMARKED_SELECT } from "../controls";
import { kept } from "../kept";

/** The ids of `ElementIds`, which are new in each answer. */
const RANDOM_ID = /vc[0-9a-f]{16}/g;

/** What the browser and our scripts have set. An answer knows nothing of them. */
const SET_HERE = /^(style|open|tabindex|inputmode|novalidate|aria-expanded|data-vc-(ready|sending))$/;

/** The parts that a script draws: a widget's, and the app's own. */
const DRAWN_HERE = "[data-vc-box],[data-vc-chips],[data-vc-options],[data-permanent]";

const randomIdsOf = (form: Element): string[] => [
  ...new Set(all("[id]", form).flatMap(({ id }) => id.match(RANDOM_ID) ?? [])),
];

/** Tabs, dialogs and the like get the ids that they have on the page, by their order, so that they stay as they are. */
function adoptRandomIds(form: Element, answer: Element): void {
  const present = randomIdsOf(form);
  const ids = new Map(randomIdsOf(answer).map((id, at) => [id, present[at] ?? id]));
  for (const element of ids.size > 0 ? all("*", answer) : []) {
    for (const attribute of element.attributes) {
      attribute.value = attribute.value.replace(RANDOM_ID, (id) => ids.get(id) ?? id);
    }
  }
}

function isSpared(node: Node): boolean {
  const control = controlOf(node);
  return !!control && (kept.has(control) || control.validity.badInput);
}

/** Searched options are the script's. Given ones follow the answer, in a list that may be open. */
function updateOptions(popup: Element, answer: Element): void {
  const labelsOf = (list: Element): string =>
    all("[role=option]", list)
      .map(({ dataset }) => [dataset.value, dataset.label])
      .join("\n");
  if (!popup.matches(":has(~ [data-vc-ask])") && labelsOf(popup) !== labelsOf(answer)) {
    popup.firstElementChild?.replaceChildren(...all("[role=option]", answer));
  }
}

/** The morph's time grows with the square of the options, and a select picks another by itself while they come and go. */
function updateSelect(select: Control, answer: Control): void {
  const state = stateOf(isSpared(select) ? select : answer);
  for (const name of new Set([...select.getAttributeNames(), ...answer.getAttributeNames()])) {
    if (beforeAttributeUpdated(name, select, answer.hasAttribute(name) ? "update" : "remove")) {
      setAttribute(select, name, answer.getAttribute(name));
    }
  }
  if (select.innerHTML !== answer.innerHTML) {
    select.replaceChildren(...answer.childNodes);
  }
  if (stateOf(select) !== state) {
    setState(select, state);
  }
}

function beforeNodeMorphed(node: Element, answer: Node): boolean {
  if (node.nodeName === "SELECT") {
    updateSelect(node as Control, answer as Control);
    return false;
  }
  const isDrawnHere = node.matches?.(DRAWN_HERE) && (answer as Element).matches(DRAWN_HERE);
  if (isDrawnHere && node.matches("[data-vc-options]")) {
    updateOptions(node, answer as Element);
  }
  return !isDrawnHere;
}

function beforeAttributeUpdated(name: string, node: Element, change: "update" | "remove"): boolean {
  if (name === "value" || name === "checked") {
    return !isSpared(node);
  }

  // The page stays the same one, at the address that tabs may have given it since.
  return !["data-vc-visit", "action"].includes(name) && !(change === "remove" && SET_HERE.test(name));
}

export function morph(form: HTMLFormElement, answer: Element): void {
  // The morph pairs nothing across the element with the focus. A row button may be gone, and the answer says where the focus goes.
  const focused = document.activeElement as HTMLElement | null;
  const notice = form.querySelector("[data-vc-notice]");
  notice?.remove();
  if (focused?.matches("[name=vc-row]") && answer.querySelector("[data-vc-focus]")) {
    focused.blur();
  }

  // The user has gone on to another box while the answer was under way.
  for (const asked of focused?.matches("input,select,textarea") ? all("[data-vc-focus]", answer) : []) {
    asked.removeAttribute("data-vc-focus");
  }

  adoptRandomIds(form, answer);
  for (const select of all<Control>(UNMARKED_SELECT, answer)) {
    markServedChoice(select, true);
  }
  Idiomorph.morph(form, answer, { callbacks: { beforeNodeMorphed, beforeAttributeUpdated } });
  form.prepend(...(notice ? [notice] : []));
  if (focused?.isConnected && document.activeElement === document.body && focused !== document.body) {
    focused.focus({ preventScroll: true });
  }
}

/** Only Blazor can patch around an interactive component. */
export const holdsInteractivePart = (answer: Element): boolean => answer.innerHTML.includes("<!--Blazor:");

/**
 * Blazor has no call that patches the page from a response. So this submits an enhanced form of its own, and answers Blazor's
 * request with the response. False where enhanced navigation is switched off.
 */
export function patchPage(response: Response): boolean {
  const carrier = Object.assign(document.createElement("form"), { method: "post", action: response.url });
  const { fetch } = window;
  carrier.dataset.enhance = "";
  document.body.append(carrier);
  window.fetch = async () => response;
  kept.isPatching = true;
  const isTaken = !carrier.dispatchEvent(new SubmitEvent("submit", { bubbles: true, cancelable: true }));
  kept.isPatching = false;
  window.fetch = fetch;
  carrier.remove();
  return isTaken;
}
