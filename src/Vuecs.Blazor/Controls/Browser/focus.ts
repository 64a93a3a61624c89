/** Steps the focus through items, and knows when it is only being handed back. */

export const hasModifier = (event: KeyboardEvent): boolean => event.altKey || event.ctrlKey || event.metaKey;

/** The item that an arrow key, Home or End leads to from `current`. The arrows wrap. */
export function stepAmong(
  items: HTMLElement[],
  current: HTMLElement,
  key: string,
  [back, forward]: [string, string],
): HTMLElement | undefined {
  const index = items.indexOf(current);
  const positions = { Home: 0, End: -1, [back]: Math.max(index, 0) - 1, [forward]: (index + 1) % items.length };
  const position = positions[key];
  return position === undefined ? undefined : items.at(position);
}

export let isHandingBack = false;

/** Runs what closes a layer. A tooltip ignores the focus that its trigger gets meanwhile. */
export function handBack(close: () => void): void {
  const wasHandingBack = isHandingBack;
  isHandingBack = true;
  close();
  isHandingBack = wasHandingBack;
}
