/** The ways to close a dialog without one of its buttons: Escape, the backdrop, a phone's Back, and a link to the page behind it. */
import { layers } from "../../Infrastructure/Layers/layers";
import { closest } from "../../Infrastructure/page";
import { DIALOG, dismissDialog, openDialog, openings, topDialog } from "./dialogs";

const PAGE_LINK = "a[href]:not([href=''],[href$='#'],[download],[role=tab],[data-vc-keeps-query],[data-vc-toast] *)";

function dismissBy(gesture: "escape" | "outside", dialog: HTMLDialogElement | undefined): void {
  if (dialog?.dataset.vcDialog?.includes(gesture)) {
    dismissDialog(dialog);
  }
}

layers().add<HTMLDialogElement>({
  selector: `${DIALOG}:modal`,
  onEscape: (dialog) => dismissBy("escape", dialog),
  onPressOutside: (dialog) => dismissBy("outside", dialog),
});

/** Puts back what the browser has shut, in its order, and then treats the request as one for the top dialog. */
function undoForcedClose(): void {
  const shut = [...openings].filter(([, opening]) => opening.isForcedShut);
  for (const [dialog, opening] of shut) {
    opening.isForcedShut = false;
    openDialog(dialog);
  }
  if (shut.length > 0) {
    dismissBy("escape", topDialog());
  }
}

// The browser's own ways to close, such as a phone's Back gesture. A file input's event of this name bubbles, and is not one.
addEventListener(
  "cancel",
  (event) => {
    const opening = openings.get(event.target as HTMLDialogElement);
    if (opening && event.cancelable) {
      event.preventDefault();
      dismissBy("escape", topDialog());
    } else if (opening) {
      // A page may refuse only one such request for each time that the user has acted.
      opening.isForcedShut = true;
      setTimeout(undoForcedClose);
    }
  },
  true,
);

/** Other links of this page, as of a table or tabs, change what the dialog shows. */
function leadsToPageBehind(link: HTMLAnchorElement, dialog: HTMLElement): boolean {
  const isThisPage = link.origin === location.origin && link.pathname === location.pathname;
  const isSameView = link.search === location.search || link.matches("[data-vc-nav] *");
  const leadsInside = link.hash !== "" && dialog.contains(document.getElementById(link.hash.slice(1)));
  return isThisPage && isSameView && !leadsInside;
}

function dialogLeftBy(click: MouseEvent): HTMLDialogElement | undefined {
  const link = closest(click.target, PAGE_LINK);
  const dialog = topDialog();
  if (!(link instanceof HTMLAnchorElement) || !dialog?.contains(link)) {
    return undefined;
  }
  const opensElsewhere = click.ctrlKey || click.metaKey || click.shiftKey || !["", "_self"].includes(link.target);
  return !opensElsewhere && leadsToPageBehind(link, dialog) ? dialog : undefined;
}

// A link to another page closes the dialog by leaving this one. This is judged before Blazor changes the address, and done after
// its handlers have run.
let left: HTMLDialogElement | undefined;
addEventListener(
  "click",
  (event) => {
    left = dialogLeftBy(event);
  },
  true,
);
addEventListener("click", () => left && openings.has(left) && dismissDialog(left));
