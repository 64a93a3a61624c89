/** How a feature reaches the one stack of layers, which lives in the start-up script, from whichever bundle it is in. */

/** Something that opens over the page: a dialog, a popup, a tooltip, a list, a menu, or the toasts while they have the focus. */
export interface LayerKind<T extends HTMLElement = HTMLElement> {
  /** Matches the elements of this kind for as long as they are open. */
  selector: string;

  /** Called for the top layer only. */
  onEscape(layer: T, event: KeyboardEvent): void;

  /** For a modal, only a press on its backdrop with nothing open above it. */
  onPressOutside?(layer: T): void;

  /** It takes Escape before the page's own handlers can. */
  takesEscapeFirst?: boolean;

  /** A press outside it also counts for the modal beneath. */
  letsPressesThrough?: boolean;
}

export interface Layers {
  add<T extends HTMLElement>(kind: LayerKind<T>): void;

  /** Sets what Escape does while no layer is open. */
  onBareEscape(handle: (event: KeyboardEvent) => void): void;

  /** The open layers that the user can reach, lowest first. It also notes their order, so call it after opening a modal. */
  reachable(): HTMLElement[];

  /** Ours or the app's own. */
  topModal(): HTMLDialogElement | undefined;
}

export const layers = (): Layers => window.Vuecs?.layers as Layers;
