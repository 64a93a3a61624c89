/**
 * On Back, a browser may load a static page anew and fill in what the user had entered, by the names of the controls. A
 * row's names hold its position, so once a row button has moved rows, those values would land on other items. The page's
 * history entry notes such lists, and their rows then go back to what the server has sent.
 */
import { all } from "../../Infrastructure/page";
import { asServed, CONTROL, type Control, differsFromServed, fire, setState, stateOf } from "./controls";

const movedLists = (): string[] => history.state?.vcMovedLists ?? [];

function storeMovedLists(lists: string[]): void {
  history.replaceState({ ...history.state, vcMovedLists: lists }, "");
}

export function noteMovedRows(list: string): void {
  if (!movedLists().includes(list)) {
    storeMovedLists([...movedLists(), list]);
  }
}

function resetRows(list: string): void {
  // On a slow line, the user may have begun to type before this script came.
  const controls = all<Control>(`[data-vc-state=static] ${CONTROL}:not(:focus)`);
  const filledIn = controls.filter((control) => control.name.startsWith(`${list}[`) && differsFromServed(control));
  for (const control of filledIn) {
    setState(control, stateOf(asServed(control)));

    // A combobox or tags draw what their native control holds.
    if (control.dataset.vcNative !== undefined) {
      fire(control, "change");
    }
  }
}

function resetMovedLists(): void {
  const lists = movedLists();
  if (lists.length > 0) {
    lists.forEach(resetRows);
    storeMovedLists([]);
  }
}

// The browser has filled the controls in by the time of this event.
if (document.readyState === "complete") {
  resetMovedLists();
} else {
  addEventListener("pageshow", resetMovedLists, { once: true });
}
