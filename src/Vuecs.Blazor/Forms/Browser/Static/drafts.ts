/**
 * Keeps a form's unsaved values in the tab when its page goes, for Back. What a browser fills in by itself would meet a new base
 * and other rows. A draft has its own base, so the server can merge it with what is stored by then.
 */
import { all } from "../../../Infrastructure/page";
import { asServed, baseOf, type Control, controlsOf, differsFromServed, fire, setState, stateOf } from "../controls";
import { kept } from "../kept";
import { addressOf, textsOf } from "./post";

const NEVER_STORED = "[type=password],[autocomplete*=cc-],[autocomplete=one-time-code],[autocomplete*=password]";

const keyOf = (form: HTMLFormElement): string => `vc-draft ${form.dataset.vcForm} ${addressOf(form)}`;

export function storeDraft(form: HTMLFormElement, isSaved: boolean): void {
  const hasEdits = baseOf(form)?.dataset.vcUnsaved !== undefined || controlsOf(form).some(differsFromServed);
  const values = textsOf(form);
  for (const { name } of all<Control>(NEVER_STORED, form)) {
    values.delete(name);
  }
  try {
    // An empty draft says that what a browser fills in has been saved.
    if (hasEdits) {
      sessionStorage.setItem(keyOf(form), isSaved ? "" : `${values}`);
    } else {
      sessionStorage.removeItem(keyOf(form));
    }
  } catch {
    // Storage is full or forbidden, so Back brings what the browser has kept.
  }
}

function readDraft(form: HTMLFormElement): string | null {
  try {
    return sessionStorage.getItem(keyOf(form));
  } catch {
    return null;
  }
}

/** The values to bring back, if any. The form is then as the server has drawn it, apart from a box that the user is in. */
export function takeDraft(form: HTMLFormElement): URLSearchParams | undefined {
  const draft = readDraft(form);
  if (draft === null) {
    return undefined;
  }
  const isInUse = (control: Control): boolean => control === document.activeElement && kept.has(control);
  for (const control of controlsOf(form).filter((each) => differsFromServed(each) && !isInUse(each))) {
    setState(control, stateOf(asServed(control)));

    // A combobox or tags draw what their native control holds.
    fire(control, "vcrestore");
  }
  kept.forget(form, isInUse);
  return draft ? new URLSearchParams(draft) : undefined;
}
