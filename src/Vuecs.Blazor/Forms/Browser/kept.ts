/**
 * The user's input that no page from the server holds yet. It outlasts each patch of a static form: ours and Blazor's. The head
 * script starts this, since a streamed page is patched before any other script of ours has loaded.
 */
import { all } from "../../Infrastructure/page";
import {
  CONTROL,
  type Control,
  controlOf,
  differsFromServed,
  ensureOption,
  isToggle,
  setFiles,
  setState,
  stateOf,
} from "./controls";

interface Edit {
  state: string;
  caret: number | null;
  files: File[];

  /** What a combobox has found meanwhile is not among the options of a new page. */
  found: [value: string, label: string][];
}

const SERVED_FORM = "form:is([data-vc-state=static],[data-vc-state=waiting])";

/** No page ever holds these. */
export const isSecret = (control: Control): boolean => control.type === "password" || control.type === "file";

// The ids of our inputs follow their rows.
const keyOf = (control: Control): string =>
  [control.form?.dataset.vcForm, control.id || control.name, isToggle(control) && control.value].join("\n");

/** A radio button unchecks the others with no event, and a searched choice counts only with the texts that found it. */
function changedWith(control: Control): Control[] {
  const group = all<Control>("[type=radio]", control.form ?? document).filter(({ name }) => name === control.name);
  return [control, ...group, ...all<Control>(":scope > [data-vc-queries]", control.parentElement ?? document)];
}

export class Kept {
  /** Set while Blazor takes an answer of ours for a new page. */
  isPatching = false;

  /** The address that Back or Forward has just led to. */
  cameBackTo?: string;

  private readonly edits = new Map<string, Edit>();
  private focused?: string;
  private isLeaving = false;
  private hearsBlazor = false;

  constructor() {
    addEventListener("input", ({ target }) => this.note(controlOf(target)), true);
    addEventListener("reset", ({ target }) => this.forget(target as HTMLFormElement), true);
    addEventListener("load", () => this.hearBlazor());
    addEventListener("pagehide", () => this.edits.clear());
    addEventListener("focusin", ({ target }) => {
      const control = controlOf(target);
      this.focused = control ? keyOf(control) : undefined;
    });
    addEventListener("popstate", () => {
      this.cameBackTo = location.href;
    });
  }

  has(control: Control): boolean {
    return this.edits.has(keyOf(control));
  }

  /** Drops the edits that the server has heard of. */
  forget(form: HTMLFormElement, stays?: (control: Control) => boolean): void {
    const start = `${form.dataset.vcForm}\n`;
    const staying = all<Control>(CONTROL, form).filter((control) => stays?.(control));
    const keys = new Set(staying.map(keyOf));
    for (const key of this.edits.keys()) {
      if (key.startsWith(start) && !keys.has(key)) {
        this.edits.delete(key);
      }
    }
  }

  private note(control: Control | null): void {
    // Chromium raises the event for what it fills in on Back, and may do so after that has been undone.
    if (!control?.form?.matches(SERVED_FORM) || !(this.has(control) || differsFromServed(control))) {
      return;
    }
    for (const each of changedWith(control)) {
      this.edits.set(keyOf(each), {
        state: stateOf(each),
        caret: each.selectionEnd ?? null,
        files: [...(each.files ?? [])],
        found: all<HTMLOptionElement>("[data-vc-own]:checked", each).map(({ value, label }) => [value, label]),
      });
    }
    this.hearBlazor();
  }

  private hearBlazor(): void {
    if (this.hearsBlazor || !window.Blazor?.addEventListener) {
      return;
    }
    this.hearsBlazor = true;
    window.Blazor.addEventListener("enhancednavigationstart", () => {
      this.isLeaving = !this.isPatching;
    });

    // What is typed until the next page has come is not meant for that one, which may show another record in the same form.
    window.Blazor.addEventListener("enhancedload", () => {
      if (this.isLeaving) {
        this.edits.clear();
      }
      this.isLeaving = false;
      this.putBack();
    });
  }

  private putBack(): void {
    const hadFocus = this.focused;
    for (const control of all<Control>(`${SERVED_FORM} :is(${CONTROL},[data-vc-queries])`)) {
      // Blazor keeps a select's options, and with them whatever the user had chosen on the page before.
      for (const option of control.options ?? []) {
        option.selected = option.defaultSelected;
      }
      const edit = this.edits.get(keyOf(control));
      if (edit) {
        restore(control, edit, keyOf(control) === hadFocus);
      }
    }
  }
}

function restore(control: Control, { state, caret, files, found }: Edit, hadFocus: boolean): void {
  for (const [value, label] of found) {
    ensureOption(control, value, label);
  }
  if (control.type === "file") {
    setFiles(control, files);
  } else if (stateOf(control) !== state) {
    setState(control, state);
    if (hadFocus) {
      control.focus();
    }
    if (hadFocus && caret !== null) {
      control.setSelectionRange(caret, caret);
    }
  }
}

window.Vuecs ??= {};
window.Vuecs.kept ??= new Kept();

/** The page's one instance, whichever script has made it. */
export const kept = window.Vuecs.kept as Kept;
