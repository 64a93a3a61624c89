/** The hotkey, Escape, and a tab order from the newest toast to the oldest. */
import { layers } from "../../Infrastructure/Layers/layers";
import { all, closest, isVisible } from "../../Infrastructure/page";
import { region } from "./region";
import { CONTROL, isClosable, LIST, report, showing, type Toast, toastAt } from "./state";
import { pause } from "./timers";

const OPEN = "[data-vc-toast][data-state=open]:not([hidden])";
const FOCUSED = `:is(${OPEN},[data-vc-toaster]:has(${OPEN}:not([data-vc-fixed]))):focus-within`;

/** What an app closes with a script of its own, unknown to the stack of layers. */
const APPS_LAYERS = "dialog[open],[aria-modal=true],:popover-open:not([data-vc-toaster])";

const tabbable = (element: HTMLElement): boolean =>
  element.tabIndex >= 0 && !element.matches(":disabled,a:not([href])") && isVisible(element);

const stopsOf = (toasts: Toast[]): HTMLElement[] =>
  toasts
    .filter((toast) => region?.contains(toast.element))
    .flatMap(({ element }) => [element, ...all("*", element)].filter(tabbable));

const inRegion = (target: EventTarget | null): boolean => !!region?.contains(target as Node | null);

export function startKeyboard(dismiss: (toast: Toast, reason: string) => void): void {
  let entering: KeyboardEvent | undefined;

  function onTab(event: KeyboardEvent): void {
    if (!inRegion(event.target)) {
      entering = event;
      setTimeout(() => (entering = undefined));
      return;
    }
    const stops = stopsOf(showing().reverse());
    const next = stops[stops.indexOf(event.target as HTMLElement) + (event.shiftKey ? -1 : 1)];
    if (next) {
      event.preventDefault();
      next.focus();
      return;
    }

    // From the edge in document order, the browser's own step leaves the region.
    const edge = all("*", region).filter((element) => stops.includes(element));
    edge.at(event.shiftKey ? 0 : -1)?.focus();
  }

  function onEscape({ target }: KeyboardEvent): void {
    const toast = toastAt(target) ?? showing().findLast(isClosable);
    if (toast && isClosable(toast) && !report(toast, "escape")) dismiss(toast, "escape");
  }

  layers().add({ selector: FOCUSED, onEscape: (_, event) => onEscape(event), letsPressesThrough: true });
  layers().onBareEscape((event) => all(APPS_LAYERS).some(isVisible) || onEscape(event));

  addEventListener("keydown", (event) => {
    const chord = region?.dataset.hotkey?.split(" ").filter(Boolean) ?? [];
    if (chord.length && chord.every((key) => event.code === key || Reflect.get(event, key) === true)) {
      const newest = showing().at(-1);
      (closest(newest?.element ?? null, LIST) ?? region?.querySelector<HTMLElement>(LIST))?.focus();
      pause("focus", newest);
    } else if (event.key === "Tab" && !(event.altKey || event.ctrlKey || event.metaKey)) {
      onTab(event);
    } else if (event.key === "Enter" || event.key === " ") {
      const control = closest(event.target, `:is(${CONTROL})[role=button]`);
      if (control) event.preventDefault();
      control?.click();
    }
  });

  document.addEventListener("focusin", ({ target }) => {
    const tab = entering;
    entering = undefined;
    if (tab && inRegion(target))
      stopsOf(showing().reverse())
        .at(tab.shiftKey ? -1 : 0)
        ?.focus();
  });
}
