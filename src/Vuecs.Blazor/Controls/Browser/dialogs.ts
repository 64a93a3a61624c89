/** Opens and closes dialogs, and remembers for each open one where the focus came from. */
import { type Place, placeOf, returnFocusTo } from "../../Infrastructure/Focus/place";
import { layers } from "../../Infrastructure/Layers/layers";
import { all, isVisible, setAttribute } from "../../Infrastructure/page";
import { handBack } from "./focus";
import { onReveal, reveal } from "./reveal";
import { isLive, report, send } from "./signals";

export const DIALOG = "dialog[data-vc-dialog]";

export interface Opening {
  id: string;
  path: string;
  wasLive: boolean;

  /** Where the opener is, since it may be gone when the dialog closes. */
  origin?: Place;

  /** The browser has closed it without asking, which is about to be undone. */
  isForcedShut?: boolean;

  /** An enhanced navigation has begun, whose answer decides whether a static dialog stays open. */
  awaitsPage?: boolean;
  onClosed?: (isConfirmed: boolean) => void;
}

/** In the order of opening. */
export const openings = new Map<HTMLDialogElement, Opening>();

/** The top modal, if it is one of ours. */
export function topDialog(): HTMLDialogElement | undefined {
  const top = layers().topModal();
  return top && openings.has(top) ? top : undefined;
}

/**
 * The markup's `closedby` is for a page with no script. With "none" a phone's Back would leave the page unchecked, and with "any"
 * a press would close the dialog along with what is open in it.
 */
export const takeOverClosing = (dialog: HTMLDialogElement): void => setAttribute(dialog, "closedby", "closerequest");

/** In long content, the first control may be far down, and focusing it would scroll the start away. */
function focusTitleIfLong(dialog: HTMLDialogElement): void {
  const title = dialog.querySelector<HTMLElement>("[data-vc-dialog-title]");
  if (title && dialog.scrollHeight > dialog.clientHeight && !dialog.querySelector("[autofocus]")) {
    title.tabIndex = -1;
    title.focus();
    dialog.scrollTop = 0;
  }
}

function showModal(dialog: HTMLDialogElement): void {
  const focused = document.activeElement;
  const hasScrollbar = innerWidth > document.documentElement.clientWidth;
  dialog.toggleAttribute("data-vc-gutter", hasScrollbar);

  // A dialog that was served open is not modal, and showModal refuses it.
  dialog.open = false;
  dialog.showModal();
  layers().reachable();
  if (focused instanceof HTMLElement && dialog.contains(focused)) {
    focused.focus();
  } else {
    focusTitleIfLong(dialog);
  }
}

function findOpener(dialog: HTMLDialogElement): Element | null {
  const focused = document.activeElement;
  const isUseful = focused !== document.body && !dialog.contains(focused);
  return isUseful ? focused : document.querySelector(`[data-vc-opens][commandfor="${CSS.escape(dialog.id)}"]`);
}

export function openDialog(dialog: HTMLDialogElement, from?: Place, onClosed?: Opening["onClosed"]): void {
  if (!openings.has(dialog)) {
    const opener = findOpener(dialog);
    const origin = from ?? (opener instanceof HTMLElement ? placeOf(opener) : undefined);
    openings.set(dialog, { id: dialog.id, path: location.pathname, wasLive: isLive(dialog), origin, onClosed });
    reveal(dialog.parentElement as HTMLElement);
  }
  takeOverClosing(dialog);
  if (dialog.matches(":modal")) {
    dialog.open = true;
  } else {
    showModal(dialog);
  }
  report(dialog, true);

  // It would leave the page inert, with nothing to close.
  if (!isVisible(dialog)) {
    console.warn(`Vuecs: the dialog '${dialog.id}' is inside a hidden element. Move it out of that element.`);
    closeDialog(dialog);
  }
}

export function closeDialog(dialog: HTMLDialogElement, isConfirmed = false): void {
  for (const inner of all<HTMLDialogElement>(DIALOG, dialog).filter((each) => openings.has(each))) {
    closeDialog(inner);
  }
  const opening = openings.get(dialog);
  openings.delete(dialog);
  handBack(() => {
    for (const popup of all("[data-vc-popup]:popover-open", dialog)) {
      popup.togglePopover(false);
    }

    // A render may have removed the attribute, and without it `close` leaves the page inert.
    dialog.open ||= dialog.matches(":modal");
    dialog.close();
    if (opening?.origin) {
      returnFocusTo(opening.origin);
    }
  });
  report(dialog, false);
  if (opening) {
    opening.onClosed?.(isConfirmed);
    uncoverTopDialog();
  }
}

export const hasCheck = (dialog: HTMLDialogElement): boolean => dialog.dataset.vcChecked !== undefined;

/** The closed dialog may have been the question of this one's check; see Dialogs/CloseCheck.cs. */
function uncoverTopDialog(): void {
  const top = topDialog();
  if (top && hasCheck(top)) {
    send(top, "vcuncover");
  }
}

/** The user wants it closed. */
export function dismissDialog(dialog: HTMLDialogElement): void {
  if (hasCheck(dialog)) {
    send(dialog, "vcdismiss");
  } else {
    closeDialog(dialog);
  }
}

onReveal<HTMLDialogElement>(DIALOG, (dialog) => {
  const opening = openings.get(dialog);
  if (opening) {
    opening.awaitsPage = false;
    dialog.open = true;
  } else {
    openDialog(dialog);
  }
});
