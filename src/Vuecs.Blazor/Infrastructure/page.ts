/** What the script's features share: the calls that .NET may make, and news of changes to the page. */

export interface DotNetObject {
  invokeMethodAsync(method: string, ...args: unknown[]): Promise<unknown>;
}

declare global {
  interface Window {
    /** .NET reaches functions by name alone, and importing a fingerprinted module again would need an inline import map. */
    Vuecs?: Record<string, object>;

    /** Only a Web App's script has these events, which tell of enhanced navigation. */
    Blazor?: {
      addEventListener?(type: string, listener: () => void): void;
      navigateTo?(address: string, options: { replaceHistoryEntry: boolean }): void;
    };
  }
}

/** Makes `calls` reachable from .NET through `BrowserScript.TryCallAsync("feature.call")`. */
export function expose(feature: string, calls: object): void {
  window.Vuecs ??= {};
  window.Vuecs[feature] = calls;
}

/**
 * Calls `sync` now, and before the next paint whenever a render, enhanced navigation or streaming has changed nodes
 * or one of `attributes`. Changes that `sync` itself makes do not call it again. Returns a way to run it by hand.
 */
export function onPageChange(sync: () => void, attributes: string[] = []): () => void {
  const run = (): void => {
    sync();
    observer.takeRecords();
  };
  const observer = new MutationObserver(run);
  observer.observe(document, { childList: true, subtree: true, attributeFilter: attributes });
  run();
  return run;
}

export const all = <T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T[] => [
  ...root.querySelectorAll<T>(selector),
];

export const closest = (target: EventTarget | null, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>(selector) : null;

export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === "rtl";

/** Whether a key belongs to an input method. Safari ends the composition before its last key, but keeps the key code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** Writes only a change, so that observers stay quiet. Null removes the attribute. */
export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
