/**
 * On Back, Safari brings a page back alive, but resets its passwords and whatever has `autocomplete="off"`. It fires no
 * event, so a live model would go on holding what its control no longer shows, and a static form would lose its edits.
 */
import { all } from "../../Infrastructure/page";
import { CONTROL, type Control, fire, LIVE_CONTROL, setState, stateOf } from "./controls";

let statesOnLeaving: [Control, string][] = [];

function undoReset(control: Control, state: string): void {
  // Safari means to protect a password, and no script can choose a file. There the model follows the control.
  if (control.matches("[type=password],[type=file]")) {
    fire(control, "input");
    fire(control, "change");
  } else {
    setState(control, state);
  }
}

function undoResets(): void {
  for (const [control, state] of statesOnLeaving.splice(0)) {
    if (stateOf(control) !== state) {
      undoReset(control, state);
    }
  }
}

addEventListener("pagehide", () => {
  statesOnLeaving = all<Control>(`${LIVE_CONTROL},[data-vc-state=static] ${CONTROL}`).map((control) => [
    control,
    stateOf(control),
  ]);
});

// The reset comes just after this event.
addEventListener("pageshow", () => setTimeout(undoResets));
