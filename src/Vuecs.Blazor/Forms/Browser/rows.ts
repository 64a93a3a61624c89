/**
 * A row button on a static page is a post. With a script, its answer patches the page instead of replacing it, and what
 * no answer can hold is put back: passwords, files, and what the user has entered while it was under way.
 */
import { all, onPageChange } from "../../Infrastructure/page";
import {
  type Control,
  controlOf,
  controlsOf,
  ensureOption,
  fire,
  isToggle,
  named,
  pageOf,
  setFiles,
  setState,
  stateOf,
} from "./controls";
import { noteMovedRows } from "./moved-rows";

interface Kept {
  state: string;
  files: File[];

  /** What a combobox has found meanwhile is not among the options of the answer. */
  chosen: { value: string; label: string }[];

  /** The texts that found those options. The next post is refused without them. */
  queries: string | undefined;
}

interface RowButton {
  action: string;

  /** Empty for a button that adds a row at the end, which moves no other. */
  index: string;
  list: string;
}

interface RowPost {
  form: HTMLFormElement;

  button: RowButton;
  page: string | undefined;
  kept: Map<string, Kept>;
}

let running: RowPost | undefined;

const keyOf = (control: Control, name = control.name): string =>
  isToggle(control) ? `${name} ${control.value}` : name;

const queriesOf = (control: Control): HTMLInputElement | null => named(control, `vc-queries:${control.name}`);

/** Where a row is once the button has acted; undefined if it is gone. */
function movedTo(row: number, action: string, index: number): number | undefined {
  if (action === "Add") {
    return row >= index ? row + 1 : row;
  }
  if (action === "Remove") {
    return row === index ? undefined : row - Number(row > index);
  }
  const other = action === "MoveUp" ? index - 1 : index + 1;
  if (row === index) {
    return other;
  }
  return row === other ? index : row;
}

function readButton({ value }: HTMLButtonElement): RowButton {
  const [action = "", index = "", ...list] = value.split(":");
  return { action, index, list: list.join(":") };
}

function nameAfter(name: string, { action, index, list }: RowButton): string | undefined {
  const start = `${list}[`;
  if (!name.startsWith(start) || !index) {
    return name;
  }
  const rest = name.slice(start.length);
  const row = movedTo(Number.parseInt(rest, 10), action, Number(index));
  return row === undefined ? undefined : `${start}${row}${rest.slice(rest.indexOf("]"))}`;
}

function keep(post: RowPost, control: Control): void {
  const name = nameAfter(control.name, post.button);
  if (name !== undefined) {
    const found = all<HTMLOptionElement>("[data-vc-own]:checked", control);
    const chosen = found.map(({ value, label }) => ({ value, label }));
    const files = [...(control.files ?? [])];
    const queries = queriesOf(control)?.value;
    post.kept.set(keyOf(control, name), { state: stateOf(control), files, chosen, queries });
  }
}

function putBack(control: Control, before: Kept): void {
  for (const option of before.chosen) {
    ensureOption(control, option.value, option.label);
  }
  setState(control, before.state);

  const queries = queriesOf(control);
  if (queries) {
    queries.value = before.queries ?? "";
  }
}

function restore({ form, kept }: RowPost): void {
  for (const control of controlsOf(form)) {
    const before = kept.get(keyOf(control));
    if (control.type === "file") {
      setFiles(control, before?.files ?? []);
    } else if (before) {
      putBack(control, before);
    }

    // A combobox or tags draw what their native control holds.
    if (before && control.dataset.vcNative !== undefined) {
      fire(control, "change");
    }
  }
}

addEventListener(
  "submit",
  (event) => {
    const button = event.submitter as HTMLButtonElement | null;
    const form = event.target as HTMLFormElement;
    running = undefined;
    if (button?.name !== "vc-row" || form.dataset.vcState !== "static") {
      return;
    }
    if (button.ariaDisabled === "true") {
      event.preventDefault();
      return;
    }

    running = { form, button: readButton(button), page: pageOf(form), kept: new Map() };
    if (running.button.index) {
      noteMovedRows(running.button.list);
    }
    for (const control of controlsOf(form)) {
      if (control.type === "password" || control.type === "file") {
        keep(running, control);
      }
    }

    // Blazor reads this as the event reaches it.
    if (form.dataset.enhance === undefined) {
      form.dataset.enhance = "";
      setTimeout(() => delete form.dataset.enhance);
    }
  },
  true,
);

addEventListener("input", ({ target }) => {
  const control = controlOf(target);
  if (running && control?.form === running.form) {
    keep(running, control);
  }
});

onPageChange(() => {
  if (running && pageOf(running.form) !== running.page) {
    restore(running);
    running = undefined;
  }
}, ["value"]);
