/** What only the browser knows about a box: which keypad is safe, and how long its text is. */
import { all, closest, onPageChange, setAttribute } from "../../Infrastructure/page";
import { type Control, controlOf, markServedChoice, UNMARKED_SELECT } from "./controls";
import type { Kept } from "./kept";

// An iPhone's keypads have no minus, and only the device's own decimal sign.
if (!/iPhone|iPod/.test(navigator.userAgent)) {
  onPageChange(() => {
    for (const box of all("[data-vc-keypad]")) {
      setAttribute(box, "inputmode", box.dataset.vcKeypad ?? null);
    }
  }, ["inputmode"]);
}

// On Back, Safari looks for a select's last choice. If the page lacks it, the select is blank, and posts nothing.
onPageChange(() => {
  for (const option of all<HTMLOptionElement>("[data-vc-state=static] select:not([multiple],:has(:checked)) option")) {
    option.selected = option.defaultSelected;
  }
});

onPageChange(() => {
  // The head script has brought it. An import would make every page load it twice.
  const kept = window.Vuecs?.kept as Kept | undefined;
  for (const select of all<Control>(UNMARKED_SELECT)) {
    markServedChoice(select, !kept?.has(select));
  }
}, ["selected"]);

function updateCounter(area: Control): void {
  const counter = area.nextElementSibling as HTMLElement | null;
  const text = counter?.firstChild;
  if (counter?.dataset.vcCounter !== undefined && text instanceof Text) {
    const length = counter.dataset.vcCounter === "units" ? area.value.length : [...area.value].length;
    text.data = text.data.replace(/\d+/, `${length}`);
  }
}

addEventListener("input", ({ target }) => {
  const control = controlOf(target);
  if (control?.matches("textarea") && !closest(control, "[data-vc-state=live]")) {
    updateCounter(control);
  }
});
