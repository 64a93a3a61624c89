/** Keeps the focus through a submit that loads the same page again. */
import { all, closest, isVisible } from "../page";
import { takeAsStandIn } from "./keeper";
import { nameOf } from "./place";

const KEY = "vc-focus";
const CONTROL = "a,button,input,select,summary,textarea";

function onlyControlNamed(name: string): HTMLElement | undefined {
  const alike = all(CONTROL).filter((control) => nameOf(control) === name && isVisible(control));
  return alike.length === 1 ? alike[0] : undefined;
}

function note(submit: SubmitEvent): void {
  const focused = document.activeElement;
  if (submit.defaultPrevented || !focused || focused === document.body) {
    return;
  }

  // A dialog is closed after a valid post, so its opener counts.
  const dialog = closest(focused, "dialog");
  const control = (dialog && all(`[data-vc-opens][commandfor="${CSS.escape(dialog.id)}"]`)[0]) ?? focused;
  const name = onlyControlNamed(nameOf(control)) ? nameOf(control) : "";
  sessionStorage.setItem(KEY, `${location.pathname} ${name}`);
}

function restore(): void {
  const noted = sessionStorage.getItem(KEY);
  const prefix = `${location.pathname} `;
  sessionStorage.removeItem(KEY);
  if (noted?.startsWith(prefix) && document.activeElement === document.body && !location.hash) {
    const control = onlyControlNamed(noted.slice(prefix.length));
    if (control) {
      control.focus({ preventScroll: true });
    } else {
      all("main").some(takeAsStandIn);
    }
  }
}

function ifStorageWorks(use: () => void): void {
  try {
    use();
  } catch {
    // The browser refuses storage, so the focus starts at the top as on any page.
  }
}

addEventListener("submit", (event) => ifStorageWorks(() => note(event)));

// After a failed form has pointed at its error.
setTimeout(ifStorageWorks, 0, restore);
