/**
 * Blazor replaces a prerendered form when it becomes live. This carries across what the user has entered, the focus and a
 * submit. The live form may show a placeholder until its model has loaded, so the edits are kept, and the submit waits,
 * until it shows what the user saw.
 */
import { all, onPageChange } from "../../Infrastructure/page";
import { asServed, type Control, controlOf, controlsOf, ensureOption, FORM, fire, formOf, isToggle } from "./controls";
import { showNotice } from "./notice";

/** A prerendered form, until its live successor has taken it over. */
interface Early {
  form: HTMLElement;
  path: string;

  /** The buttons that the user has pressed, in order. Null stands for a submit by none. */
  presses: (HTMLButtonElement | null)[];
  handover?: Handover;
}

interface Handover {
  /** What the page first showed in each control. */
  served: Map<string, string>;

  /** The controls that the user has edited. */
  edits: Map<string, Control>;

  /** What each live control that has been given an edit held before. */
  replaced: Map<Control, string>;
  live?: HTMLElement;
}

/** How long a live form may take to load its model. */
const PATIENCE = 10_000;

const waiting = new Map<string, Early>();
const touched = new WeakSet<Control>();
let focused = controlOf(document.activeElement);

/** A box that is still being typed in, which a stock input hears of only by a change event. */
let uncommitted: Control | undefined;

/** Forms for one type of model share their default name, so their order tells them apart. */
function keyOfForm(form: HTMLElement): string {
  const namesakes = all(FORM).filter((other) => other.dataset.vcForm === form.dataset.vcForm);
  return `${form.dataset.vcForm} ${namesakes.indexOf(form)}`;
}

// Options go by their labels here, since their values may be positions in another list.
const keyOf = (control: Control): string =>
  control.matches("[type=radio],[data-vc-checkboxes] *")
    ? `${control.name} ${control.parentElement?.textContent}`
    : control.name;

const chosenLabels = (select: Control): string[] => [...(select.selectedOptions ?? [])].map((option) => option.text);

function shownBy(control: Control): string {
  if (control.options) {
    return chosenLabels(control).join("\n");
  }
  return isToggle(control) ? `${control.checked}` : control.value;
}

const earlyOf = (form: Element | null): Early | undefined =>
  [...waiting.values()].find((early) => early.form === form || early.handover?.live === form);

/** A post now would be answered by a page that then goes live and forgets it. */
export function holdUntilLive(form: HTMLElement, event: SubmitEvent): void {
  event.preventDefault();
  earlyOf(form)?.presses.push(event.submitter as HTMLButtonElement | null);
}

function commit(): void {
  const box = uncommitted;
  uncommitted = undefined;
  if (box?.isConnected) {
    fire(box, "change");
  }
}

// A long combobox draws only its choices once it is live. Its keys are the same in both pages.
function carryChoices(from: Control, to: Control): void {
  const chosen = [...(from.selectedOptions ?? [])];
  const naming = to.dataset.vcPartial === undefined ? "text" : "value";
  for (const option of naming === "value" ? chosen : []) {
    ensureOption(to, option.value, option.text);
  }
  for (const option of to.options ?? []) {
    option.selected = chosen.some((each) => each[naming] === option[naming]);
  }
}

function carry(from: Control, to: Control): void {
  if (from.options) {
    carryChoices(from, to);
  } else if (isToggle(from)) {
    to.checked = from.checked;
  } else {
    to.value = from.value;
  }
  fire(to, "input");
  commit();
  uncommitted = to;
  if (from !== focused || from.options || isToggle(from)) {
    commit();
  }
}

function beginHandover(early: Early): Handover {
  const handover: Handover = { served: new Map(), edits: new Map(), replaced: new Map() };
  for (const control of controlsOf(early.form)) {
    const served = shownBy(asServed(control));
    handover.served.set(keyOf(control), served);
    if (touched.has(control) || shownBy(control) !== served) {
      handover.edits.set(keyOf(control), control);
    }
  }
  setTimeout(() => giveUp(early), PATIENCE);
  return handover;
}

/** Gives a live control its edit, again if the model has since overwritten it. False if it did not start as the user saw it. */
function takeOver({ served, edits, replaced }: Handover, control: Control): boolean {
  const key = keyOf(control);
  const edit = edits.get(key);
  if (edit && edit !== control && (!replaced.has(control) || shownBy(control) !== shownBy(edit))) {
    replaced.set(control, shownBy(control));

    // Choosing a radio button unchecks the others, and a file cannot be carried.
    if (edit.type !== "file" && (edit.type !== "radio" || edit.checked)) {
      carry(edit, control);
    }
  }
  const isComparable = control.type !== "password" && !(edit && control.type === "radio");
  return edit?.type !== "file" && (!isComparable || (replaced.get(control) ?? shownBy(control)) === served.get(key));
}

function end(early: Early): void {
  for (const [key, each] of waiting) {
    if (each === early) {
      waiting.delete(key);
    }
  }
}

function giveUp(early: Early): void {
  const live = early.handover?.live;
  if (live && earlyOf(live) === early && early.presses.length > 0) {
    showNotice(live, early.form.dataset.vcNotSent ?? "");
  }
  end(early);
}

function pressAgain({ form, presses }: Early, live: HTMLFormElement): void {
  commit();
  const twinOf = (pressed: HTMLButtonElement | null): HTMLButtonElement | undefined =>
    all<HTMLButtonElement>("button", live).find(({ name, value }) => name === pressed?.name && value === pressed.value);
  const rowButtons = presses.filter((button) => button?.name === "vc-row");

  // The page did not change, so each position is one from before the first of these.
  const moves = new Set(rowButtons.filter((button) => !button?.value.startsWith("Add::")));
  const repeated = [...[...moves].slice(0, 1), ...rowButtons.filter((button) => !moves.has(button))];
  for (const button of repeated.map(twinOf)) {
    button?.click();
  }

  const last = presses.at(-1);
  if (moves.size > 1) {
    showNotice(live, form.dataset.vcNotSent ?? "");
  } else if (last?.name && last.name !== "vc-row") {
    twinOf(last)?.click();
  } else if (last !== undefined && !last?.name) {
    live.requestSubmit();
  }
}

function handOver(early: Early, live: HTMLElement): void {
  early.handover ??= beginHandover(early);
  const { handover } = early;
  handover.live = live;
  const controls = controlsOf(live).filter((control) => handover.served.has(keyOf(control)));
  const lostFocus = focused && !focused.isConnected ? focused : undefined;
  const matching = new Set(controls.filter((control) => takeOver(handover, control)).map(keyOf));

  const successor = lostFocus && controls.find((control) => keyOf(control) === keyOf(lostFocus));
  successor?.focus();
  if (successor && typeof lostFocus.selectionEnd === "number") {
    successor.setSelectionRange(lostFocus.selectionStart, lostFocus.selectionEnd);
  }

  if (matching.size === handover.served.size) {
    end(early);
    if (early.presses.length > 0) {
      pressAgain(early, live as HTMLFormElement);
    }
  }
}

onPageChange(() => {
  for (const live of waiting.size > 0 ? all("[data-vc-state=live]") : []) {
    const early = waiting.get(keyOfForm(live));
    if (early && early.path !== location.pathname) {
      end(early);
    } else if (early && !early.form.isConnected) {
      handOver(early, live);
    }
  }
  for (const form of all("[data-vc-state=waiting]")) {
    if (earlyOf(form)?.path !== location.pathname) {
      waiting.set(keyOfForm(form), { form, path: location.pathname, presses: [] });
    }
  }
}, ["data-vc-written"]);

addEventListener("focusin", ({ target }) => {
  focused = controlOf(target);
});
addEventListener("focusout", ({ target }) => target === uncommitted && commit(), true);
addEventListener("keydown", ({ key }) => key === "Enter" && commit(), true);

// What the user types into a placeholder must reach the loaded form too.
addEventListener(
  "input",
  ({ target, isTrusted }) => {
    const control = controlOf(target);
    if (control && isTrusted) {
      touched.add(control);
      const handover = earlyOf(formOf(control))?.handover;
      handover?.edits.set(keyOf(control), control);
    }
  },
  true,
);

// Once the user acts on the live form, a new model is the result of that and no longer the one being loaded.
for (const type of ["submit", "click"]) {
  addEventListener(
    type,
    ({ target }) => {
      const early = type === "submit" || (target as Element).closest?.("button,a") ? earlyOf(formOf(target)) : null;
      if (early?.handover) {
        end(early);
      }
    },
    true,
  );
}
