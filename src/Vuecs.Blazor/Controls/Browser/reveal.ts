/** Brings an element into view from inside a closed tab, collapse, popup or dialog. Each of them listens for the event. */
import { all, closest, isVisible } from "../../Infrastructure/page";

const REVEAL = "vcreveal";

export function reveal(element: Element): void {
  for (let fold = closest(element, "details"); fold; fold = closest(fold.parentElement, "details")) {
    fold.setAttribute("open", "");
  }
  element.dispatchEvent(new Event(REVEAL, { bubbles: true }));
}

/** Calls `show` for each container that matches `selector` around a revealed element, from the outside in. */
export function onReveal<T extends HTMLElement>(selector: string, show: (container: T) => void): void {
  addEventListener(REVEAL, (event) => {
    for (const node of event.composedPath().reverse()) {
      if (node instanceof HTMLElement && node.matches(selector)) {
        show(node as T);
      }
    }
  });
}

/** After a full page load, a form may have looked for its first error before this script could show it. */
export function revealMissedError(): void {
  for (const form of all("[data-vc-failed]")) {
    const [error] = all(form.dataset.vcErrorSelector ?? "[aria-invalid=true]", form);
    if (error && !isVisible(error)) {
      reveal(error);
      error.focus();

      // The form has put the message at its top, as it saw no field to point at.
      form.querySelector("[data-vc-notice]")?.remove();
    }
  }
}

// The browser refuses a submit in silence if it cannot focus the first invalid control.
addEventListener(
  "invalid",
  ({ target }) => {
    const control = target as HTMLInputElement;
    const first = [...(control.form?.elements ?? [])].find((each) => each.matches(":not(fieldset):invalid"));
    if (control === first && !isVisible(control)) {
      reveal(control);
    }
  },
  true,
);
