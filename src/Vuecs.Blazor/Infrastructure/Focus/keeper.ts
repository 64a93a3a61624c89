/**
 * The one rule for a focused element that is removed, hidden or disabled. The focus goes to its replacement, else to the nearest
 * row or container that is left, and back when the element returns. Never to another control: the user's next key would act on it.
 */
import { all, closest, expose, isVisible, onPageChange } from "../page";
import { type FocusKeeper, nameOf, type Place, placeOf } from "./place";

const STAND_IN = "data-vc-stand-in";

/** Toasts move the focus among themselves, and pause while they have it. */
const UNKEPT = "[data-vc-toaster],[data-vc-toast]";

let kept: Place | undefined;
let standIn: HTMLElement | undefined;
let timer: number | undefined;

const isUsable = (element: Element): boolean => isVisible(element) && !element.matches(":disabled");

function take(element: HTMLElement | undefined): boolean {
  element?.focus({ preventScroll: true });
  return element === document.activeElement;
}

function release(): void {
  if (standIn?.hasAttribute(STAND_IN)) {
    standIn.removeAttribute(STAND_IN);
    standIn.removeAttribute("tabindex");
  }
  standIn = undefined;
}

export function takeAsStandIn(element: HTMLElement): boolean {
  release();
  standIn = element;
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.setAttribute(STAND_IN, "");
    element.tabIndex = -1;
  }
  const hasTaken = take(element);
  if (!hasTaken) {
    release();
  }
  return hasTaken;
}

function replacementOf({ element, peers }: Place): HTMLElement | undefined {
  const known = new Set(peers);
  const name = nameOf(element);
  const alike = all(CSS.escape(element.localName)).filter((each) => !known.has(each) && nameOf(each) === name);
  return alike.length === 1 ? alike[0] : undefined;
}

function returnTo(place: Place): void {
  const { element, path, around } = place;
  if (path !== location.pathname) {
    kept = undefined;
    return;
  }
  const own = element.isConnected ? element : replacementOf(place);
  if (own && isUsable(own) && take(own)) {
    return;
  }
  const isStoodInFor = kept === place && standIn === document.activeElement;
  kept = isStoodInFor || around.some((each) => isUsable(each) && takeAsStandIn(each)) ? place : undefined;
}

function check(): void {
  const active = document.activeElement;
  const isLost = !active || active === document.body || !isUsable(active);

  // Enhanced navigation takes a stand-in's attributes, and with them its focus.
  const wasLeft = standIn ? isUsable(standIn) && standIn.hasAttribute("tabindex") : kept && isUsable(kept.element);
  if (isLost && wasLeft) {
    release();
    kept = undefined;
  } else if (kept && document.hasFocus() && (isLost || active === standIn)) {
    returnTo(kept);
  }
}

/** It waits for the scripts and components that know a better place, such as a form's first error. */
function checkSoon(): void {
  if (kept) {
    clearTimeout(timer);
    timer = setTimeout(check);
  }
}

addEventListener(
  "focusin",
  (event) => {
    const { target } = event;
    if (target === standIn) {
      // Whoever remembers the focused control, to hand over to its successor, must go on doing so.
      event.stopImmediatePropagation();
    } else {
      release();
      kept = target instanceof HTMLElement && !closest(target, UNKEPT) ? placeOf(target) : undefined;
    }
  },
  true,
);
addEventListener("focusout", checkSoon, true);
onPageChange(checkSoon, ["disabled", "hidden", "open", STAND_IN]);

expose("focus", { returnTo } satisfies FocusKeeper);
