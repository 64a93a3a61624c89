/**
 * `LiveValidation`: posts a static form in the background with a list of what the user has done. The server says which
 * events are worth a check, so no mode and no rule is known here.
 */
import { all } from "../../Infrastructure/page";
import { findAnswer, postInBackground } from "./background-post";
import { applyAnswer, showPending } from "./check-answers";
import { controlOf, controlsOf, differsFromServed, pageOf } from "./controls";

/** For each input: the events that count, its debounce and its throttle. */
type Plan = Record<string, [string, number, number] | undefined>;

/** The user's events, by the name of their input. */
type Events = Map<string, Set<string>>;

/** A check that takes longer than this shows that it is pending. A quicker one would only flicker. */
const SIGN_DELAY = 200;

const DISPLAY = "[data-vc-checks]";
const sessions = new WeakMap<HTMLFormElement, Session>();

const linesOf = (events: Events): string[] =>
  [...events].flatMap(([name, types]) => [...types].map((type) => `${type} ${name}`));

/** The checks of one form, for as long as its page is the same. */
class Session {
  /** The events that the server has not heard of. */
  private readonly unsent: Events = new Map();
  private readonly timers = new Map<string, number>();
  private readonly lastSent = new Map<string, number>();
  private readonly due = new Set<string>();
  private request?: AbortController;
  private underWay: Events = new Map();
  private isOff = false;

  constructor(
    private readonly form: HTMLFormElement,
    readonly page: string | undefined,
  ) {}

  note(type: string, name: string): void {
    const events = this.unsent.get(name) ?? new Set();

    // The latest of each kind counts, in the order in which they happened.
    events.delete(type);
    events.add(type);
    this.unsent.set(name, events);
    if (this.counts(name, type)) {
      this.schedule(name);
    }
  }

  /** The events that no answer has taken into account yet, oldest first. */
  unanswered(): string[] {
    return [...linesOf(this.underWay), ...linesOf(this.unsent)];
  }

  /** A submit judges everything, and its answer is the last word. */
  stop(): void {
    this.request?.abort();
    for (const [name, timer] of this.timers) {
      clearTimeout(timer);
      showPending(this.form, name, false);
    }
    this.timers.clear();
    this.due.clear();
  }

  private planFor(name: string): Plan[string] {
    const plan: Plan = JSON.parse(this.form.querySelector<HTMLElement>(DISPLAY)?.dataset.vcChecks ?? "{}");
    return Object.hasOwn(plan, name) ? plan[name] : undefined;
  }

  private hasUnsentEdit(name: string): boolean {
    return [...(this.unsent.get(name) ?? [])].some((type) => type !== "blur");
  }

  private counts(name: string, type: string): boolean {
    const wanted = this.planFor(name)?.[0].split(" ") ?? [];
    const leavesEdit = type === "blur" && wanted.includes("leave") && this.hasUnsentEdit(name);
    return !this.isOff && (wanted.includes(type) || leavesEdit);
  }

  private schedule(name: string): void {
    const [, debounce = 0, throttle = 0] = this.planFor(name) ?? [];
    const delay = throttle > 0 ? (this.lastSent.get(name) ?? 0) + throttle - Date.now() : debounce;
    clearTimeout(this.timers.get(name));
    if (delay > 0) {
      showPending(this.form, name, true);
    }

    // Even with no delay, the change and the blur of one move travel together.
    const timer = setTimeout(() => {
      this.timers.delete(name);
      this.due.add(name);
      void this.sendDue();
    }, delay);
    this.timers.set(name, timer);
  }

  private async sendDue(): Promise<void> {
    if (this.request || this.due.size === 0 || this.isOff) {
      return;
    }
    const names = [...this.due];
    const sent = new Map([...this.unsent].filter(([name]) => !this.timers.has(name)));
    this.due.clear();
    for (const name of sent.keys()) {
      this.unsent.delete(name);
      this.lastSent.set(name, Date.now());
    }

    const sign = setTimeout(() => this.markPending(names, true), SIGN_DELAY);
    this.request = new AbortController();
    this.underWay = sent;
    const answer = await this.post(sent, this.request.signal);
    this.request = undefined;
    this.underWay = new Map();
    clearTimeout(sign);
    if (answer && sessionOf(this.form) === this) {
      applyAnswer(this.form, answer, (name) => this.hasUnsentEdit(name));
      this.scheduleWhatCountsNow();
    } else {
      this.keepForNextCheck(sent);
    }
    this.markPending([...names, ...this.timers.keys()], false);
    await this.sendDue();
  }

  private markPending(names: string[], isRunning: boolean): void {
    for (const name of names) {
      const isDebouncing = this.timers.has(name) && (this.planFor(name)?.[1] ?? 0) > 0;
      showPending(this.form, name, isRunning || isDebouncing);
    }
  }

  // The answer may have made a field show its verdict, so that keys typed meanwhile count after all.
  private scheduleWhatCountsNow(): void {
    for (const [name, events] of this.unsent) {
      const isWaiting = this.timers.has(name) || this.due.has(name);
      if (!isWaiting && [...events].some((type) => this.counts(name, type))) {
        this.schedule(name);
      }
    }
  }

  private keepForNextCheck(sent: Events): void {
    for (const [name, events] of sent) {
      this.unsent.set(name, new Set([...events, ...(this.unsent.get(name) ?? [])]));
    }
  }

  private async post(events: Events, signal: AbortSignal): Promise<Element | undefined> {
    try {
      const response = await postInBackground(this.form, { "vc-check": linesOf(events).join("\n") }, signal);

      // A redirect, as to a sign-in page, will come again. Only a real post can follow it.
      this.isOff = response.type === "opaqueredirect";
      return response.ok ? findAnswer(this.form, await response.text()) : undefined;
    } catch {
      // The submit still validates, so a check that fails is no news for the user.
      return undefined;
    }
  }
}

function sessionOf(form: HTMLFormElement): Session {
  const page = pageOf(form);
  let session = sessions.get(form);
  if (!session || session.page !== page) {
    session?.stop();
    session = new Session(form, page);
    sessions.set(form, session);
  }
  return session;
}

function note(type: string, target: EventTarget | null): void {
  const control = controlOf(target);
  const form = control?.form;
  if (control && form?.querySelector(DISPLAY) && form.dataset.vcSending === undefined) {
    sessionOf(form).note(type, control.name);
  }
}

addEventListener("input", ({ target }) => note("input", target));
addEventListener("change", ({ target }) => note("change", target));
addEventListener("focusout", ({ target }) => note("blur", target));
addEventListener("submit", ({ target }) => sessions.get(target as HTMLFormElement)?.stop(), true);

// A row button's post ends the checks but judges nothing, so it takes their events along.
addEventListener(
  "formdata",
  (event) => {
    const form = event.target as HTMLFormElement;
    const lines = sessions.has(form) ? sessionOf(form).unanswered() : [];
    if (lines.length > 0) {
      (event as FormDataEvent).formData.append("vc-events", lines.join("\n"));
    }
  },
  true,
);

// The user may have been quicker than this script.
for (const control of all<HTMLFormElement>(`form:has(${DISPLAY})`).flatMap(controlsOf).filter(differsFromServed)) {
  for (const type of control === document.activeElement ? ["input"] : ["input", "change", "blur"]) {
    note(type, control);
  }
}
