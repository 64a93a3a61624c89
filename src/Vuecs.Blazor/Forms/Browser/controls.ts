/** Finding a form's controls, and reading and setting what they hold. */
import { all, closest } from "../../Infrastructure/page";

/** An input, a text area or a select. */
export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, "options" | "selectedOptions">>;

export const FORM = "[data-vc-form]";
export const CONTROL = ":is(input,select,textarea)[name]:not([type=hidden],[type=submit],[type=button])";

/** Any control of an interactive `ValidatedForm`, and those of our interactive inputs outside one. */
export const LIVE_CONTROL =
  ":is(input,select,textarea):is([data-vc-state=live] *,[data-vc-standalone],[data-vc-standalone] *)";

export const formOf = (target: EventTarget | null): HTMLElement | null => closest(target, FORM);

export const controlOf = (target: EventTarget | null): Control | null => closest(target, CONTROL) as Control | null;

/** The controls of a form, without those of forms inside it. */
export const controlsOf = (form: Element): Control[] =>
  all<Control>(CONTROL, form).filter((control) => formOf(control) === form);

export const named = (inside: Element, name = ""): Control | null =>
  (closest(inside, `${FORM},form`) ?? document).querySelector(`[name="${CSS.escape(name)}"]`);

/** The hidden input that says what a static form was drawn from. There is none without `AddAspNetCore()`. */
export const baseOf = (form: Element | null): HTMLInputElement | null | undefined =>
  form?.querySelector<HTMLInputElement>("[name=vc-base]");

/** Tells one static page from the next, which the form's element does not: enhanced navigation keeps it. */
export const pageOf = (form: Element | null): string | undefined => baseOf(form)?.dataset.vcVisit;

/** The address of a submit that no server of ours answers for; undefined for one to the form's own page. */
export function elsewhereOf(form: HTMLFormElement, button: HTMLElement | null): string | undefined {
  const page = form.getAttribute("data-vc-page") ?? form.getAttribute("action");
  const address = button?.getAttribute("formaction") ?? form.getAttribute("action");
  return baseOf(form) && address === page ? undefined : (address ?? location.href);
}

export const isToggle = (control: Control): boolean => control.type === "checkbox" || control.type === "radio";

export const fire = (control: Element, type: string): boolean =>
  control.dispatchEvent(new Event(type, { bubbles: true }));

/** What a control holds, as one text. `WriteStamp` on the server describes boxes and selects in the same way. */
export function stateOf(control: Control): string {
  if (control.selectedOptions) {
    const values = [...control.selectedOptions].map((option) => option.value);
    return values.sort().join("\n");
  }
  return isToggle(control) ? `${control.checked}` : control.value;
}

export function setState(control: Control, state: string): void {
  if (control.type === "select-multiple") {
    const values = state.split("\n");
    for (const option of control.options ?? []) {
      option.selected = values.includes(option.value);
    }
  } else if (isToggle(control)) {
    control.checked = state === "true";
  } else {
    control.value = state;
  }
}

/** The option of a select with this value. If the server has drawn none, one is added and marked as the script's own. */
export function ensureOption(select: Control, value: string, label: string): HTMLOptionElement {
  let option = [...(select.options ?? [])].find((each) => each.value === value);
  if (!option) {
    option = select.appendChild(new Option(label, value));
    option.dataset.vcOwn = "";
  }
  return option;
}

/** Blazor marks no option that an app has written as plain markup, so a stock select on a static page shows its first. */
export function markServedChoice(select: Control, showsIt: boolean): void {
  const served = [...(select.options ?? [])].find(({ value }) => value === select.getAttribute("value"));
  const shown = select.value;
  served?.toggleAttribute("selected", true);
  select.value = showsIt && served ? served.value : shown;
}

export const UNMARKED_SELECT = "[data-vc-state=static] select[value]:not([multiple],:has([selected]))";

/**
 * A copy of a control as the page's HTML had it. Its `defaultValue` would not do, since a browser makes a colour of an
 * empty value, keeps a slider in range and drops line breaks.
 */
export function asServed(control: Control): Control {
  const form = document.createElement("form");
  const copy = form.appendChild(control.cloneNode(true) as Control);
  copy.removeAttribute("form");
  form.reset();
  return copy;
}

export const differsFromServed = (control: Control): boolean => stateOf(control) !== stateOf(asServed(control));

/** The same sum as `ExactText.Checksum`. */
export function checksum(text: string): string {
  let sum = 0;
  for (let i = 0; i < text.length; i++) {
    sum = (Math.imul(sum, 31) + text.charCodeAt(i)) | 0;
  }
  return `${sum}`;
}

export function setFiles(input: HTMLInputElement, files: File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) {
    transfer.items.add(file);
  }
  input.files = transfer.files;
}
