/** What the user has done to a form since its last answer, and when that is worth a check. No mode and no rule is known here. */
import { closest } from "../../../Infrastructure/page";
import { baseOf, type Control } from "../controls";
import { kept } from "../kept";

export interface UserEvent {
  type: string;
  control: Control;
}

/** For the inputs that have any: the debounce, the throttle, and whether leaving one with no edit counts. */
type Plan = Record<string, [number, number, number] | undefined>;

/** A form is not drawn again for each key. */
const REST = 150;

export function showPending(control: Control, isPending: boolean): void {
  const group = closest(control, "[data-vc-group]");
  group?.toggleAttribute("data-vc-pending", isPending);
  group?.querySelector("[data-vc-spinner]")?.toggleAttribute("hidden", !isPending);
}

export class Checks {
  private events: UserEvent[] = [];
  private readonly timers = new Map<Control, number>();
  private readonly lastDue = new Map<Control, number>();

  constructor(
    private readonly form: HTMLFormElement,
    private readonly onDue: () => void,
  ) {}

  note(type: string, control: Control): void {
    // The latest of each kind counts, in the order in which they happened.
    this.events = [...this.events.filter((each) => each.type !== type || each.control !== control), { type, control }];
    const checks = baseOf(this.form)?.dataset.vcChecks;
    const plan: Plan = JSON.parse(checks ?? "{}");
    const [debounce = 0, throttle = 0, countsBlur = 0] = Object.hasOwn(plan, control.name)
      ? (plan[control.name] ?? [])
      : [];
    if (checks === undefined || (type === "blur" && !countsBlur && !kept.has(control))) {
      return;
    }

    // Even with no delay, the change and the blur of one move travel together.
    const throttled = (this.lastDue.get(control) ?? 0) + throttle - Date.now();
    const delay = throttle > 0 ? throttled : debounce || (type === "input" ? REST : 0);
    showPending(control, debounce > 0);
    clearTimeout(this.timers.get(control));
    const timer = setTimeout(() => {
      this.timers.delete(control);
      this.lastDue.set(control, Date.now());
      this.onDue();
    }, delay);
    this.timers.set(control, timer);
  }

  /** The events for a post. A button's post takes those along that are still waiting. */
  take(withWaiting: boolean): UserEvent[] {
    if (withWaiting) {
      this.stop();
    }
    return this.events.filter(({ control }) => control.isConnected && !this.timers.has(control));
  }

  noteAnswered(answered: UserEvent[]): void {
    this.events = this.events.filter((event) => !answered.includes(event));
  }

  stop(): void {
    for (const [control, timer] of this.timers) {
      clearTimeout(timer);
      showPending(control, false);
    }
    this.timers.clear();
  }
}
