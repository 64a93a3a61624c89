/** Keeps dialogs right while renders and navigations change the page under them. */
import { all, isVisible, onPageChange } from "../../Infrastructure/page";
import { closeDialog, DIALOG, type Opening, openDialog, openings, takeOverClosing } from "./dialogs";
import { HAS_SIGNAL, isLive, SIGNAL_ATTRIBUTE, takeRequest } from "./signals";

/** Blazor replaces a prerendered dialog as it becomes live, and the user may have opened it by then. */
function passToSuccessor({ id, path, wasLive }: Opening): void {
  const successor = document.getElementById(id);
  if (successor instanceof HTMLDialogElement && isLive(successor) && !wasLive && path === location.pathname) {
    takeRequest(successor);
    openDialog(successor);
  }
}

function hasEnded(dialog: HTMLDialogElement, opening: Opening): boolean {
  if (opening.path !== location.pathname) {
    return true;
  }
  if (dialog.open) {
    return !isVisible(dialog);
  }

  // A dialog that is still modal has only lost its attribute: to a late render, to streaming, or to a new page.
  return !dialog.matches(":modal") || (!!opening.awaitsPage && !opening.wasLive);
}

function review(dialog: HTMLDialogElement, opening: Opening): void {
  if (!dialog.isConnected) {
    closeDialog(dialog);
    passToSuccessor(opening);
  } else if (dialog.id !== opening.id && !opening.wasLive) {
    // Enhanced navigation has reused the element for another dialog.
    const isServedOpen = dialog.open;
    closeDialog(dialog);
    dialog.open = isServedOpen;
  } else if (hasEnded(dialog, opening)) {
    closeDialog(dialog);
  } else if (!dialog.open || !dialog.matches(":modal")) {
    openDialog(dialog);
  }
}

function obey(dialog: HTMLDialogElement): void {
  const request = takeRequest(dialog);
  if (request !== undefined) {
    (request ? openDialog : closeDialog)(dialog);
  } else if (dialog.open && !openings.has(dialog)) {
    const isLateEcho = isLive(dialog) && !dialog.matches(":modal");
    if (isLateEcho) {
      dialog.open = false;
    } else {
      openDialog(dialog);
    }
  }
}

onPageChange(() => {
  for (const [dialog, opening] of [...openings]) {
    if (openings.has(dialog) && !opening.isForcedShut) {
      takeOverClosing(dialog);
      review(dialog, opening);
    }
  }
  all<HTMLDialogElement>(`${DIALOG}:is([open],${HAS_SIGNAL})`).forEach(obey);
}, ["open", "hidden", "closedby", SIGNAL_ATTRIBUTE]);

function closeAll(): void {
  for (const dialog of [...openings.keys()].reverse()) {
    closeDialog(dialog);
  }
}

addEventListener("popstate", closeAll);
addEventListener("pageshow", (event) => event.persisted && closeAll());
window.Blazor?.addEventListener?.("enhancednavigationstart", () => {
  for (const opening of openings.values()) {
    opening.awaitsPage = true;
  }
});
