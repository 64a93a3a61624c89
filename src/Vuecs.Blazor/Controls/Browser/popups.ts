/** What popovers and menus add to the browser's own: state for .NET and for screen readers, and the focus on closing. */
import { layers } from "../../Infrastructure/Layers/layers";
import { all, isVisible, onPageChange, setAttribute } from "../../Infrastructure/page";
import { place } from "../../Infrastructure/placement";
import { handBack } from "./focus";
import { onReveal } from "./reveal";
import { HAS_SIGNAL, report, SIGNAL_ATTRIBUTE, takeRequest } from "./signals";

const POPUP = "[data-vc-popup][popover=auto]";

/** The page on which each open popup was opened, innermost last. */
const opened = new Map<HTMLElement, string>();

export const isOpen = (popup: Element): boolean => popup.matches(":popover-open");

export const triggerOf = (popup: Element): HTMLElement | null => popup.previousElementSibling as HTMLElement | null;

export function noteState(popup: HTMLElement): void {
  const isShown = isOpen(popup);
  const trigger = triggerOf(popup);
  if (trigger) {
    setAttribute(trigger, "aria-expanded", `${isShown}`);
  }
  if (!isShown) {
    opened.delete(popup);
  } else if (!opened.has(popup)) {
    opened.set(popup, location.pathname);
    void place(popup);
  }
  report(popup, isShown);
}

export function showPopup(popup: HTMLElement): void {
  if (!isOpen(popup)) {
    popup.showPopover();
  }
  noteState(popup);
}

export function hidePopup(popup: HTMLElement): void {
  const hadFocus = popup.contains(document.activeElement);
  handBack(() => {
    if (isOpen(popup)) {
      popup.hidePopover();
    }
    if (hadFocus) {
      triggerOf(popup)?.focus();
    }
  });
  noteState(popup);
}

addEventListener(
  "toggle",
  ({ target }) => {
    if (target instanceof HTMLElement && target.matches(POPUP)) {
      noteState(target);
    }
  },
  true,
);

// The browser closes it on a press outside.
layers().add({ selector: `${POPUP}:popover-open`, onEscape: hidePopup });

onPageChange(() => {
  for (const popup of all(POPUP + HAS_SIGNAL)) {
    const request = takeRequest(popup);
    if (request !== undefined) {
      (request ? showPopup : hidePopup)(popup);
    }
  }
  for (const popup of new Set([...opened.keys(), ...all(`${POPUP}:popover-open`)])) {
    const hasLeftPage = (opened.get(popup) ?? location.pathname) !== location.pathname;
    (hasLeftPage || !isVisible(popup) ? hidePopup : noteState)(popup);
  }
}, [SIGNAL_ATTRIBUTE, "aria-expanded", "hidden"]);

onReveal(POPUP, showPopup);
