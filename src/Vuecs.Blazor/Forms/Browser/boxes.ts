/** What only the browser knows about a box: which keypad is safe, how long its text is, whether it was moved. */
import { all, closest, onPageChange, setAttribute } from "../../Infrastructure/page";
import { type Control, controlOf, differsFromServed, FORM, pageOf } from "./controls";

const ALWAYS_FILLED = "[type=range],[type=color]";
const moved = new WeakMap<Control, string | undefined>();

// An iPhone's keypads have no minus, and only the device's own decimal sign.
if (!/iPhone|iPod/.test(navigator.userAgent)) {
  onPageChange(() => {
    for (const box of all("[data-vc-keypad]")) {
      setAttribute(box, "inputmode", box.dataset.vcKeypad ?? null);
    }
  }, ["inputmode"]);
}

// Enhanced navigation keeps a select's options, and with them whatever the user had chosen on the page before.
const pagesOfSelects = new WeakMap<Control, string | undefined>();
onPageChange(() => {
  for (const select of all<Control>("[data-vc-state=static] select")) {
    const page = pageOf(select.form);
    const isNewPage = pagesOfSelects.has(select) && pagesOfSelects.get(select) !== page;

    // On Back, Safari looks for the last choice. If the page lacks it, the select is blank, and posts nothing.
    const isBlank = select.matches(":not([multiple],:has(:checked))");
    for (const option of isNewPage || isBlank ? (select.options ?? []) : []) {
      option.selected = option.defaultSelected;
    }
    pagesOfSelects.set(select, page);
  }
}, ["value"]);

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
  if (control?.matches(ALWAYS_FILLED)) {
    moved.set(control, pageOf(control.form));
  } else if (control?.matches("textarea") && !closest(control, "[data-vc-state=live]")) {
    updateCounter(control);
  }
});

// A slider or a colour box posts a value even where it stands for none.
addEventListener(
  "formdata",
  (event) => {
    const form = event.target as HTMLFormElement;
    const boxes = form.matches(`${FORM}[method=post]`) ? all<Control>(ALWAYS_FILLED, form) : [];
    if (boxes.length > 0) {
      const names = boxes.filter(
        (box) => (moved.has(box) && moved.get(box) === pageOf(form)) || differsFromServed(box),
      );
      (event as FormDataEvent).formData.append("vc-moved", names.map((box) => box.name).join("\n"));
    }
  },
  true,
);
