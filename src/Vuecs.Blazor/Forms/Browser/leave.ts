/** `ConfirmLeave`: asks before a link, Back, a reload or closing the tab loses edits. */
import { all, closest } from "../../Infrastructure/page";
import { type Control, controlOf, controlsOf, differsFromServed, formOf, stateOf } from "./controls";
import { guardHistory, isSamePage } from "./history-guard";

/** After this long the server has heard of an edit, and its own mark tells. */
const UNDER_WAY = 3000;

/** Edits of live forms that the server may not have answered yet, with what the control held before. */
const recent = new Map<Control, { before: string | undefined; at: number }>();
const whenEntered = new WeakMap<Control, string>();

let confirmedAt = 0;

function hasEditUnderWay(form: HTMLElement): boolean {
  return [...recent].some(
    ([control, { before, at }]) => form.contains(control) && Date.now() - at < UNDER_WAY && stateOf(control) !== before,
  );
}

function isUnsaved(mark: HTMLElement): boolean {
  const form = formOf(mark);
  if (!form || form.matches("[data-vc-sending],[data-vc-saved]")) {
    return false;
  }
  const hasEdits = form.dataset.vcState === "live" ? hasEditUnderWay(form) : controlsOf(form).some(differsFromServed);
  return hasEdits || mark.dataset.vcUnsaved !== undefined;
}

const question = (): string | undefined => all("[data-vc-leave]").find(isUnsaved)?.dataset.vcLeave;

function mayLeave(): boolean {
  const text = question();
  if (text === undefined || confirm(text)) {
    // The browser must not ask a second time, should this unload the page.
    confirmedAt = text === undefined ? 0 : Date.now();
    return true;
  }
  return false;
}

function leavesPage(event: MouseEvent, link: HTMLAnchorElement): boolean {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || !["", "_self"].includes(link.target);
  const isOnThisPage = link.href.includes("#") && isSamePage(link.href, location.href);

  // A hybrid app has a scheme of its own.
  const isPage = link.protocol.startsWith("http") || link.protocol === location.protocol;
  return isPage && !opensElsewhere && !isOnThisPage && !link.hasAttribute("download");
}

function stopUnlessConfirmed(event: Event): void {
  if (!event.defaultPrevented && !mayLeave()) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

addEventListener(
  "click",
  (event) => {
    const link = closest(event.target, "a[href]");
    if (link instanceof HTMLAnchorElement && leavesPage(event, link)) {
      stopUnlessConfirmed(event);
    } else if (formOf(closest(event.target, "[data-vc-submit]"))?.querySelector("[data-vc-leave]")) {
      // A button with an intent submits by its click alone. The answer says whether anything is unsaved.
      recent.clear();
    }
  },
  true,
);

addEventListener(
  "submit",
  (event) => {
    const form = event.target as HTMLElement;
    if (form.querySelector("[data-vc-leave]")) {
      recent.clear();
    } else if (event.isTrusted && form.matches("[data-enhance]")) {
      // Another form's answer patches the page, which loses the edits as a link would.
      stopUnlessConfirmed(event);
    }
  },
  true,
);

guardHistory(mayLeave);

addEventListener("beforeunload", (event) => {
  if (Date.now() - confirmedAt > UNDER_WAY && question() !== undefined) {
    event.preventDefault();
  }
});

for (const type of ["focusin", "pointerdown"]) {
  addEventListener(type, ({ target }) => {
    const control = controlOf(target);
    if (control) {
      whenEntered.set(control, stateOf(control));
    }
  });
}

addEventListener("input", ({ target }) => {
  const control = controlOf(target);
  for (const [each, { at }] of recent) {
    if (Date.now() - at > UNDER_WAY) {
      recent.delete(each);
    }
  }
  if (control) {
    recent.set(control, { before: recent.get(control)?.before ?? whenEntered.get(control), at: Date.now() });
  }
});
