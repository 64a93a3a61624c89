/**
 * The stack of layers, which gives Escape and a press outside to one layer each. What is open is read from the page, so a render
 * that removes a layer leaves nothing behind. The app's own dialogs and popovers are in it too, and are left to the browser.
 */
import { all, expose, isComposing, isVisible, onPageChange } from "../page";
import type { LayerKind, Layers } from "./layers";

const MODAL = "dialog:modal";
const NATIVE = `${MODAL},:popover-open:not([popover=manual])`;

const kinds: LayerKind[] = [];
let onBareEscape: ((event: KeyboardEvent) => void) | undefined;

/** In the order of opening, which is the order of stacking. */
let stack: HTMLElement[] = [];

const kindOf = (layer: HTMLElement | undefined): LayerKind | undefined =>
  kinds.find((kind) => layer?.matches(kind.selector));

function update(selectors: string[]): void {
  const anyOpen = [NATIVE, ...kinds.map((kind) => kind.selector)].join();
  const stillOpen = stack.filter((layer) => layer.isConnected && layer.matches(anyOpen));
  stack = [...new Set([...stillOpen, ...all(selectors.join())])];
}

function topModal(): HTMLDialogElement | undefined {
  update([MODAL]);
  return stack.findLast((layer) => layer.matches(MODAL)) as HTMLDialogElement | undefined;
}

function reachable(): HTMLElement[] {
  update([NATIVE, ...kinds.map((kind) => kind.selector)]);
  const modal = topModal();
  return stack.filter((layer) => layer === modal || ((modal ?? document).contains(layer) && isVisible(layer)));
}

function escapeFrom(layer: HTMLElement | undefined, event: KeyboardEvent): void {
  const kind = kindOf(layer);
  if (kind) {
    // The browser lets a page refuse only one Escape in a row, so it must not hear of the key.
    event.preventDefault();
  }
  if (event.repeat) {
    return;
  }
  if (layer) {
    kind?.onEscape(layer, event);
  } else {
    onBareEscape?.(event);
  }
}

const isEscape = (event: KeyboardEvent): boolean =>
  event.key === "Escape" && !isComposing(event) && !event.defaultPrevented;

// Chosen before the page's handlers run, since one of them may close it and uncover the next.
let escaped: HTMLElement | undefined;
addEventListener(
  "keydown",
  (event) => {
    if (isEscape(event)) {
      escaped = reachable().at(-1);
      if (kindOf(escaped)?.takesEscapeFirst) {
        escapeFrom(escaped, event);
      }
    }
  },
  true,
);
addEventListener("keydown", (event) => isEscape(event) && escapeFrom(escaped, event));

function isOnBackdrop(modal: HTMLElement | undefined, { target, clientX, clientY }: MouseEvent): boolean {
  if (target !== modal || !kindOf(modal)) {
    return false;
  }
  const { left, right, top, bottom } = modal.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

// Only a press that both begins and ends on the backdrop counts, so selecting text never closes a dialog.
let pressedModal: HTMLElement | undefined;
addEventListener(
  "pointerdown",
  (event) => {
    const top = reachable().findLast((layer) => !kindOf(layer)?.letsPressesThrough);
    pressedModal = top?.matches(MODAL) && isOnBackdrop(top, event) ? top : undefined;
  },
  true,
);

// A press that does not close the dialog must not take the focus out of it.
addEventListener("mousedown", (event) => isOnBackdrop(topModal(), event) && event.preventDefault());

addEventListener(
  "click",
  (event) => {
    for (const layer of reachable().reverse()) {
      const isOutside = layer === pressedModal ? isOnBackdrop(layer, event) : !layer.contains(event.target as Node);
      if (isOutside && (layer === pressedModal || !layer.matches(MODAL))) {
        kindOf(layer)?.onPressOutside?.(layer);
      }
    }
    pressedModal = undefined;
  },
  true,
);

addEventListener("toggle", reachable, true);
onPageChange(topModal, ["open"]);

expose("layers", {
  add: (kind) => kinds.push(kind as LayerKind),
  onBareEscape(handle) {
    onBareEscape = handle;
  },
  reachable,
  topModal,
} satisfies Layers);
