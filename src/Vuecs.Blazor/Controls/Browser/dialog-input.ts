/** The buttons and forms of dialogs. It takes them all over, so browsers with and without `commandfor` act alike. */
import { type Place, placeOf } from "../../Infrastructure/Focus/place";
import { all, closest, isComposing } from "../../Infrastructure/page";
import { closeDialog, DIALOG, dismissDialog, hasCheck, openDialog } from "./dialogs";

const SUBMITS_ON_ENTER = "input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])";

// Noted before the button's own handler, which may remove it. An item of a menu hands the focus to the menu's button instead.
let opener: Place | undefined;
addEventListener(
  "click",
  ({ target }) => {
    const button = closest(target, "button[command=show-modal]:not([role=menu] *)");
    opener = button ? placeOf(button) : undefined;
  },
  true,
);

function runCommand(button: HTMLElement, dialog: HTMLDialogElement): void {
  if (button.getAttribute("command") === "show-modal") {
    openDialog(dialog, opener);
  } else if (!hasCheck(dialog) || button.dataset.vcHandled === undefined) {
    // Otherwise the button's own click handler runs the check.
    dismissDialog(dialog);
  }
}

// It listens after Blazor, whose handlers must still find the button in the page.
addEventListener("click", (event) => {
  const confirmed = closest(closest(event.target, "[data-vc-confirms]"), DIALOG);
  if (confirmed) {
    closeDialog(confirmed as HTMLDialogElement, true);
  }

  const button = closest(event.target, "button[commandfor]:is([command=show-modal],[command$=close])");
  const id = button?.getAttribute("commandfor") ?? "";
  const dialogs = button ? all<HTMLDialogElement>(`dialog[id="${CSS.escape(id)}"]`) : [];
  if (button?.dataset.vcOpens !== undefined && dialogs.length !== 1) {
    console.warn(
      `Vuecs: a trigger opens '${id}', but the page has ${dialogs.length} such dialogs. Render one <Dialog Id="${id}">.`,
    );
  }
  if (button && dialogs[0]?.matches(DIALOG) && !event.defaultPrevented) {
    event.preventDefault();
    runCommand(button, dialogs[0]);
  }
});

addEventListener("submit", (event) => {
  const form = event.target as HTMLFormElement;
  const dialog = closest(form, DIALOG) as HTMLDialogElement | null;
  const method = event.submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
  if (dialog && hasCheck(dialog) && method === "dialog" && !event.defaultPrevented) {
    event.preventDefault();
    dismissDialog(dialog);
  }
});

// The guard before a confirming button swallows Enter in a field. The key was meant for the form's own button.
addEventListener("keydown", (event) => {
  const field = event.key === "Enter" && !isComposing(event) ? closest(event.target, SUBMITS_ON_ENTER) : null;
  const controls = [...((field as HTMLInputElement | null)?.form?.elements ?? [])] as HTMLButtonElement[];
  const submitters = controls.filter((control) => control.type === "submit");
  if (submitters[0]?.matches("[data-vc-enter-guard]") && !event.defaultPrevented) {
    event.preventDefault();

    // Leaving the field makes it hand over its value.
    field?.blur();
    field?.focus();
    submitters.find((button) => !button.matches("[data-vc-enter-guard],[data-vc-confirms]"))?.click();
  }
});
