/** Finds the toaster and keeps it usable above a modal dialog, outside which everything is inert. */
import { layers } from "../../Infrastructure/Layers/layers";
import { all } from "../../Infrastructure/page";
import { LIST, type Toast } from "./state";

export let region: HTMLElement | undefined;
let home: HTMLElement | undefined;

/** Returns whether the region has moved, which restarts the animations inside it. */
export function settleRegion(): boolean {
  const [first] = all("[data-vc-toaster-home]");
  const drawn = first?.querySelector<HTMLElement>("[data-vc-toaster]");
  if (region?.popover && (first !== home || (drawn && drawn !== region))) region.remove();
  region = drawn ?? (first === home ? region : undefined);
  home = first;

  const parent = layers().topModal() ?? home;
  if (!region || !parent || region.parentNode === parent) return false;

  // The top layer frees it from the dialog's clipping and transforms.
  const inModal = parent !== home;
  region.popover = inModal ? "manual" : null;
  region.toggleAttribute("data-permanent", inModal);
  parent.append(region);
  if (inModal) region.showPopover();
  return true;
}

/** The region's list for a toast's position, made if need be. */
export function listFor(toast: Toast): HTMLElement | undefined {
  if (!region) return undefined;
  const { position } = toast.list.dataset;
  const found = all(LIST, region).find((list) => !position || list.dataset.position === position);
  if (found) return found;

  const made = toast.list.cloneNode() as HTMLElement;
  made.dataset.permanent = "vc-toast-list";
  return region.appendChild(made);
}

/** A toast's own setting, else the toaster's. */
export const setting = (toast: Toast, name: string): string | undefined =>
  toast.element.dataset[name] ?? region?.dataset[name];
