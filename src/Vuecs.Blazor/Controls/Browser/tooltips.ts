/** Shows one tooltip at a time, on hover and on keyboard focus. All tooltips share these few listeners. */
import { layers } from "../../Infrastructure/Layers/layers";
import { all, closest, onPageChange } from "../../Infrastructure/page";
import { place } from "../../Infrastructure/placement";
import { isHandingBack } from "./focus";

const ROOT = "[data-vc-tooltip]";
const TIP = "[role=tooltip][data-vc-popup]";
const CONTROL = "a[href],button,input,select,textarea,summary,iframe,[contenteditable],[tabindex]";
const LINKED = "data-vc-linked";
const CLOSED_LAYER = "dialog:not([open]),[popover]:not(:popover-open)";

const OPEN_DELAY = 700;

/** Within this time of the last tooltip, the next shows at once. */
const WARM = 300;

/** The time that the pointer has to cross the gap to the tooltip. */
const CLOSE_DELAY = 150;

let shown: HTMLElement | undefined;
let isHeldByFocus = false;
let hiddenAt = 0;
let hovered: HTMLElement | undefined;
let timer: number | undefined;

/** The tooltip of the control at `target`. A popup or dialog that the control has opened is not part of it. */
function tipAt(target: EventTarget | null): HTMLElement | undefined {
  const root = closest(target, `${ROOT},dialog,[popover]:not(${TIP})`);
  return (root?.matches(ROOT) && root.querySelector<HTMLElement>(`:scope > ${TIP}`)) || undefined;
}

/** The control is any markup of the app's, so only a script can point it at its tooltip. */
function link(tip: HTMLElement): void {
  tip.setAttribute(LINKED, "");
  const control = tip.parentElement?.querySelector<HTMLInputElement>(CONTROL);
  if (!control || control.getAttribute("aria-labelledby") === tip.id) {
    return;
  }
  const hasName =
    control.textContent.trim() ||
    control.labels?.length ||
    control.matches("[aria-label],[aria-labelledby],[title],:has([aria-label],[alt]:not([alt='']))");
  const relation = hasName ? "aria-describedby" : "aria-labelledby";
  const ids = new Set(control.getAttribute(relation)?.split(" ")).add(tip.id);
  control.setAttribute(relation, [...ids].join(" "));
}

function hide(): void {
  clearTimeout(timer);
  if (shown?.matches(":popover-open")) {
    shown.hidePopover();
    hiddenAt = Date.now();
  }
  shown = undefined;
  isHeldByFocus = false;
}

function show(tip: HTMLElement): void {
  hide();
  if (tip.isConnected) {
    link(tip);
    shown = tip;
    tip.showPopover();
    void place(tip);
  }
}

function hover(tip: HTMLElement | undefined): void {
  if (tip === hovered) {
    return;
  }
  hovered = tip;
  clearTimeout(timer);
  if (tip && tip !== shown) {
    const isWarm = shown || Date.now() - hiddenAt < WARM;
    timer = setTimeout(show, isWarm ? 0 : OPEN_DELAY, tip);
  } else if (!tip && !isHeldByFocus) {
    timer = setTimeout(hide, CLOSE_DELAY);
  }
}

// Only a real move counts, so a trigger that a closing dialog uncovers under the pointer shows nothing.
addEventListener("pointermove", ({ target, pointerType }) => pointerType !== "touch" && hover(tipAt(target)));
addEventListener("pointerout", ({ relatedTarget }) => relatedTarget || hover(undefined));

for (const type of ["pointerdown", "click"]) {
  addEventListener(type, ({ target }) => closest(target, TIP) || hide(), true);
}

addEventListener("focusin", ({ target, relatedTarget }) => {
  const tip = tipAt(target);
  const isReturning = isHandingBack || closest(relatedTarget, CLOSED_LAYER);
  if (tip && !isReturning && (target as Element).matches(":focus-visible")) {
    show(tip);
    isHeldByFocus = true;
  }
});

addEventListener("focusout", ({ target }) => {
  if (isHeldByFocus && tipAt(target) === shown) {
    hide();
  }
});

layers().add({ selector: `${TIP}:popover-open`, onEscape: hide, takesEscapeFirst: true, letsPressesThrough: true });

onPageChange(() => all(`${TIP}:not([${LINKED}])`).forEach(link), [LINKED]);
