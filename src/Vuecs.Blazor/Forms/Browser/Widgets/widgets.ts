/** The script of comboboxes, tags and pins. It finds the widgets of the page, and hands each its events. */
import { all, closest, isComposing, onPageChange } from "../../../Infrastructure/page";
import { differsFromServed, pageOf } from "../controls";
import { handleChipKey, removeChipAt } from "./chips";
import { Combobox } from "./combobox";
import { isLocked, MIRRORED, type Parts, partsOf, reportLeaving, standIn, type Widget } from "./parts";
import "./pin";
import { Tags } from "./tags";

const ROOT = "[data-vc-widget]";

const known = new WeakMap<Element, { widget: Widget; identity: unknown[] }>();
const heldForms = new WeakMap<Element, Event>();

/** A prerendered form hands its native controls over when it is live, and a user who is typing in one is not interrupted. */
function mustStayNative({ root, native }: Parts): boolean {
  const isBeingTypedIn = native === document.activeElement && !native.options && differsFromServed(native);
  return !root.matches("[data-vc-ready]") && (isBeingTypedIn || root.matches("[data-vc-state=waiting] *"));
}

function widgetFor(root: HTMLElement): Widget | undefined {
  const parts = partsOf(root);
  if (!parts || mustStayNative(parts)) {
    return undefined;
  }

  // Enhanced navigation may turn these elements into another page's widget.
  const identity = [...Object.values(parts), root.dataset.vcWidget, pageOf(parts.native.form)];
  let entry = known.get(root);
  if (!entry?.identity.every((part, at) => part === identity[at])) {
    entry = { widget: root.dataset.vcWidget === "tags" ? new Tags(parts) : new Combobox(parts), identity };
    known.set(root, entry);
  }
  return entry.widget;
}

const refresh = onPageChange(() => {
  for (const widget of all(ROOT).map(widgetFor)) {
    if (widget) {
      standIn(widget.parts);
      widget.sync();
    }
  }
}, [...MIRRORED, "for", "value", "selected", "data-vc-ready", "data-vc-written", "data-vc-answer", "data-label"]);

function widgetAt(target: EventTarget | null): Widget | undefined {
  const root = closest(target, `${ROOT}[data-vc-ready]`);
  return root ? known.get(root)?.widget : undefined;
}

/** These listen before Blazor, dialogs and forms do, so that a key that a widget takes does nothing else. */
function listen<K extends keyof WindowEventMap>(
  type: K,
  handle: (widget: Widget, event: WindowEventMap[K]) => void,
): void {
  const listener = (event: WindowEventMap[K]): void => {
    const widget = widgetAt(event.target);
    if (widget && !isLocked(widget.parts)) {
      handle(widget, event);
      widget.sync();
    }
  };
  addEventListener(type, listener, true);
}

listen("input", (widget, event) => event.target === widget.parts.box && widget.onInput(event as InputEvent));
listen("compositionend", (widget) => widget.onInput(new InputEvent("input")));
listen("paste", (widget, event) => widget.onPaste?.(event));

listen("keydown", (widget, event) => {
  if (isComposing(event)) {
    return;
  }
  if (handleChipKey(widget, event)) {
    event.preventDefault();
  } else if (event.target === widget.parts.box) {
    widget.onKey(event);
  }
});

// The box keeps the focus while the list or a chip is pressed.
listen(
  "mousedown",
  (_, event) => closest(event.target, "[data-vc-options],[data-vc-chips] button") && event.preventDefault(),
);
listen("click", (widget, { target }) => removeChipAt(widget, target) || widget.onClick?.(target as Element));

// Code has changed what the native control holds.
for (const type of ["change", "vcrestore"]) {
  addEventListener(type, ({ target }) => widgetAt(target)?.sync());
}

// The controls change just after these events. On Back, Safari empties the boxes.
for (const type of ["pageshow", "reset"]) {
  addEventListener(type, () => setTimeout(refresh));
}

addEventListener(
  "scroll",
  ({ target }) => {
    const widget = widgetAt(closest(target, "[role=listbox]"));
    if (widget instanceof Combobox) {
      widget.onScroll();
    }
  },
  true,
);

// The native control loses the focus only to its own box, which is no leaving.
for (const type of ["blur", "focusout"]) {
  addEventListener(
    type,
    (event) => event.isTrusted && event.target === widgetAt(event.target)?.parts.native && event.stopPropagation(),
    true,
  );
}

async function leave(widget: Widget): Promise<void> {
  const finished = widget.finish();
  widget.sync();
  if (finished) {
    await finished;
  }
  reportLeaving(widget.parts);
}

addEventListener("focusout", ({ target, relatedTarget, isTrusted }) => {
  const widget = widgetAt(target);
  const isOnlyWindowLeft = target === document.activeElement;
  if (!isTrusted || isOnlyWindowLeft) {
    return;
  }
  if (!widget) {
    if (closest(target, ROOT)) {
      setTimeout(refresh);
    }
  } else if (widgetAt(relatedTarget) !== widget) {
    // A render that removes the box also takes the focus from it, and Blazor must not get an event in the middle of that.
    queueMicrotask(() => widget.parts.root.isConnected && leave(widget));
  }
});

function repeat(event: Event): void {
  if (event instanceof SubmitEvent) {
    (event.target as HTMLFormElement).requestSubmit(event.submitter);
  } else {
    closest(event.target, "button")?.click();
  }
}

addEventListener(
  "vcsubmit",
  async (event) => {
    const form = event.target as HTMLElement;
    const submit = (event as CustomEvent<Event>).detail;
    const unfinished = all(ROOT, form).flatMap((root) => widgetAt(root)?.finish() ?? []);
    if (unfinished.length > 0) {
      event.preventDefault();
      heldForms.set(form, submit);
      await Promise.all(unfinished);

      // Of several presses meanwhile, the last counts.
      if (heldForms.get(form) === submit) {
        repeat(submit);
      }
    }
  },
  true,
);
