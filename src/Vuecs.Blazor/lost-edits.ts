/**
 * Blazor drops the events of a dead connection, so a control would show an edit that the model never gets. This numbers
 * the edits, and sends the latest number down the same line. After a reconnection the server names the last one that
 * it got, and the later edits are reported again; see `EditReceipts`.
 */
import { fire, LIVE_CONTROL } from "./Forms/Browser/controls";
import { closest, type DotNetObject } from "./Infrastructure/page";

interface Edit {
  number: number;
  control: HTMLElement;
  eventType: string;
}

const TABLE_BOX = "[data-vc-table=live] [data-vc-select]";
const TAB = "[data-vc-tabs] > [role=tablist] button[role=tab]";

/** The box of a combobox or of tags reports nothing itself. Its native control does. */
const INPUT = `:is(${LIVE_CONTROL},${TABLE_BOX}):not([data-vc-box])`;

/** A run of keys gets one receipt. A key that is then repeated needlessly only reports the same text again. */
const TYPING_PAUSE = 300;

/** The last edit of each kind in each control, oldest first. */
let edits: Edit[] = [];
let lastNumber = 0;
let line: { receipts: DotNetObject; connection: number } | undefined;
let timer: number | undefined;

function sendLastNumber(): void {
  // This fails only where the circuit has ended, which leaves nothing to catch up with.
  line?.receipts.invokeMethodAsync("NoteReceived", line.connection, lastNumber).catch(() => {});
}

/** Of all clicks, only one that chooses a tab changes the page before the server has answered. */
function controlEditedBy({ target, type }: Event): HTMLElement | null {
  if (type !== "click") {
    return closest(target, INPUT);
  }
  return closest(target, "[data-vc-tab-close]") ? null : closest(target, TAB);
}

function noteEdit(event: Event): void {
  const { type } = event;
  const control = controlEditedBy(event);
  if (!control) {
    return;
  }

  const isOutdated = (edit: Edit): boolean => edit.control === control && edit.eventType === type;
  edits = edits.filter((edit) => edit.control.isConnected && !isOutdated(edit));
  lastNumber++;
  edits.push({ number: lastNumber, control, eventType: type });

  // Even with no pause, the timer puts the number behind the event that Blazor is about to send.
  clearTimeout(timer);
  timer = setTimeout(sendLastNumber, type === "input" ? TYPING_PAUSE : 0);
}

function repeat({ control, eventType }: Edit): void {
  if (eventType === "click") {
    control.click();
  } else {
    fire(control, eventType);
  }
}

/** Called each time that a circuit gets a connection. They are counted from 1. */
export function connect(receipts: DotNetObject, connection: number, lastReceived: number): void {
  line = { receipts, connection };
  const isNewCircuit = connection === 1;
  const lost = isNewCircuit ? [] : edits.filter((edit) => edit.number > lastReceived);

  // Repeating an edit notes it anew, in case this line fails too.
  edits = [];
  lost.forEach(repeat);
}

for (const type of ["input", "change", "click"]) {
  addEventListener(type, noteEdit, true);
}
addEventListener("vccircuitclosed", () => {
  line = undefined;
});
