/**
 * Sends a static form's checks, row buttons and submits, one at a time. An answer to anything but a submit is shown only if the user
 * has edited nothing since it was asked for; otherwise it is asked for again. So a morph never meets input that its page lacks.
 */
import { all } from "../../../Infrastructure/page";
import { baseOf, type Control, controlOf, controlsOf, elsewhereOf, isToggle } from "../controls";
import { isSecret, kept } from "../kept";
import { showNotice } from "../notice";
import { Checks, showPending } from "./checks";
import { holdsInteractivePart, morph, patchPage } from "./morph";
import { type Answer, addressOf, type Failure, post, textsOf } from "./post";

type Button = HTMLButtonElement | null;

const SAVES_NOTHING = "[name=vc-row],[name=vc-redraw],[name=vc-search]";

/** A check that takes longer than this shows that it is pending. A quicker one would only flicker. */
const SIGN_DELAY = 200;

/** A submit may take as long as it needs. Anything else that hangs would hold it up. */
const PATIENCE = 30_000;

/** A redirect may end in a download, of which the page hears nothing. Until then, the same values are not sent again. */
const LEAVING_TIME = 10_000;

let released: Promise<unknown> = Promise.resolve();

// What is pressed must not be redrawn before it is released, or the click would be lost.
addEventListener(
  "pointerdown",
  () => {
    released = new Promise((resolve) => {
      const release = (): number => setTimeout(resolve);
      addEventListener("pointerup", release, { once: true, capture: true });
      addEventListener("pointercancel", release, { once: true, capture: true });

      // A select's list or a context menu swallows the release.
      setTimeout(resolve, 1000);
    });
  },
  true,
);

export class Sender {
  /** Whether the form holds nothing but what a submit has stored. */
  isSaved = false;

  /** Whether Blazor is putting an answer of this sender's on the page. */
  isPatching = false;

  private readonly checks: Checks;
  private queue: (() => Promise<boolean>)[] = [];
  private check?: AbortController;
  private isCheckDue = false;
  private isRunning = false;
  private isSubmitting = false;
  private hasEnded = false;
  private edits = 0;
  private leavingUntil = 0;

  constructor(private readonly form: HTMLFormElement) {
    this.checks = new Checks(form, () => {
      this.isCheckDue = true;
      void this.run();
    });
  }

  get awaitsAnswer(): boolean {
    return this.isSubmitting && !this.isPatching;
  }

  note(type: string, control: Control): void {
    if (type === "input") {
      this.edits++;
      this.isSaved = false;
      delete this.form.dataset.vcSaved;
      this.leavingUntil = 0;
    }
    this.checks.note(type, control);
  }

  press(button: Button): void {
    if (this.isSubmitting || Date.now() < this.leavingUntil || button?.ariaDisabled === "true") {
      return;
    }
    if (button?.matches(SAVES_NOTHING)) {
      // Its row may have gone by the time of its turn, as after a double click.
      this.queue.push(async () => !button.isConnected || this.redraw(button));
    } else {
      const choice = [button?.name ?? "", button?.value ?? ""] as const;
      this.showSubmitting(true, button);
      this.queue.push(() => this.submit(choice, elsewhereOf(this.form, button)));
    }
    this.check?.abort();
    void this.run();
  }

  /** Has the server draw the form with values that it held earlier, merged with what is stored now. */
  bringBack(values: URLSearchParams): void {
    values.set("vc-check", "");
    this.queue.push(async () => {
      const answer = await post(this.form, values, { signal: AbortSignal.timeout(PATIENCE) });

      // A base that cannot be read may be another user's.
      if (answer.form && baseOf(answer.form)?.dataset.vcOutdated === undefined && !this.hasEnded) {
        this.show(answer);
      }
      return true;
    });
    void this.run();
  }

  /** The page is another one now, or is about to be. */
  end(): void {
    this.hasEnded = true;
    this.check?.abort();
    this.checks.stop();
    this.showSubmitting(false);
  }

  private async run(): Promise<void> {
    while (!this.isRunning && !this.hasEnded && (this.queue.length > 0 || this.isCheckDue)) {
      this.isRunning = true;
      const step = this.queue.shift() ?? (() => this.redraw(null));
      if (!(await step())) {
        // What waits behind a failed post was meant for its result.
        this.queue = [];
        this.showSubmitting(false);
      }
      this.isRunning = false;
    }
  }

  private async redraw(button: Button): Promise<boolean> {
    const edits = this.edits;
    const events = this.checks.take(button !== null);
    const focused = controlOf(document.activeElement);
    const typing = focused && kept.has(focused) && !focused.options && !isToggle(focused) ? focused : undefined;
    const lines = [...events, ...(typing ? [{ type: "typing", control: typing }] : [])];
    const body = textsOf(this.form);
    body.set("vc-check", "");
    body.set("vc-events", lines.map(({ type, control }) => `${type} ${control.name}`).join("\n"));
    if (button) {
      body.set(button.name, button.value);
    }

    const request = new AbortController();
    const patience = setTimeout(() => request.abort(), PATIENCE);
    const sign = setTimeout(() => events.map(({ control }) => showPending(control, true)), SIGN_DELAY);
    this.check = button ? undefined : request;
    this.isCheckDue = false;
    const answer = await post(this.form, body, { signal: request.signal });
    await released;
    [patience, sign].forEach(clearTimeout);
    events.map(({ control }) => showPending(control, false));

    if (this.hasEnded || (!button && (request.signal.aborted || !answer.form || edits !== this.edits))) {
      // The submit still validates, so a check that fails is no news for the user. A newer edit brings its own.
      return true;
    }
    if (!answer.form) {
      return this.fail(answer.failure ?? "vcGone");
    }
    if (edits !== this.edits) {
      return this.redraw(button);
    }
    this.checks.noteAnswered(events);
    kept.forget(this.form, (control) => isSecret(control) || control === typing);
    this.show(answer);
    return true;
  }

  private async submit([name, value]: readonly [string, string], elsewhere: string | undefined): Promise<boolean> {
    const edits = this.edits;
    const body = this.form.enctype === "multipart/form-data" ? new FormData(this.form) : textsOf(this.form);
    const events = this.checks.take(true);
    if (!elsewhere) {
      body.set("vc-events", events.map(({ type, control }) => `${type} ${control.name}`).join("\n"));
    }
    if (name) {
      body.append(name, value);
    }

    this.isCheckDue = false;
    kept.forget(this.form, isSecret);
    const answer = await post(this.form, body, { elsewhere });
    if (this.hasEnded || answer.failure) {
      return this.hasEnded || this.fail(answer.failure ?? "vcError");
    }

    this.isSaved = (answer.isSaved || answer.redirect !== undefined) && edits === this.edits;
    if (answer.isSaved) {
      kept.forget(this.form, (control) => !isSecret(control));
    }
    if (answer.redirect) {
      this.follow(answer.redirect);
    } else {
      this.show(answer, true);
    }
    return true;
  }

  /** A handler may have changed anything on the page, so the answer to a submit is taken whole. */
  private show({ page, form }: Answer, isWhole = false): void {
    this.isPatching = !!page && (isWhole || (!!form && holdsInteractivePart(form)));
    this.isPatching &&= patchPage(page as Response);
    if (this.isPatching) {
      // The patch brings a new sender.
      this.hasEnded = true;
    } else if (form) {
      morph(this.form, form);
    } else {
      this.follow(location.href);
    }
    if (isWhole && !this.isPatching) {
      this.showSubmitting(false);
    }
  }

  private follow(address: string): void {
    const isSamePage = address.split("#")[0] === location.href.split("#")[0];
    this.showSubmitting(false);
    this.leavingUntil = Date.now() + LEAVING_TIME;
    this.form.dataset.vcSaved = "";
    if (
      this.form.dataset.enhance !== undefined &&
      address.startsWith(document.baseURI) &&
      !address.includes("/_framework/")
    ) {
      window.Blazor?.navigateTo?.(address, { replaceHistoryEntry: isSamePage });
      return;
    }
    location.assign(address);

    // An address that differs only after its # loads nothing.
    if (isSamePage && address.includes("#")) {
      location.reload();
    }
  }

  private fail(failure: Failure): false {
    const notice = showNotice(this.form, this.form.dataset[failure] ?? "");
    if (failure === "vcSignedOut" || failure === "vcGone") {
      const link = { href: addressOf(this.form), target: "_blank", textContent: this.form.dataset.vcOpenTab };
      notice.append(" ", Object.assign(document.createElement("a"), link, { className: "vc-form-summary-link" }));
    }
    return false;
  }

  private showSubmitting(isSubmitting: boolean, button?: Button): void {
    this.isSubmitting = isSubmitting;
    this.form.toggleAttribute("data-vc-sending", isSubmitting);

    // Enter presses a stand-in that cannot be seen.
    const isSeen = button && !button.matches("[data-vc-default-button]");
    const pressed = isSeen
      ? button
      : this.form.querySelector(`[type=submit]:not([data-vc-default-button],${SAVES_NOTHING})`);
    for (const each of isSubmitting && pressed ? [pressed] : all("[data-vc-waiting]", this.form)) {
      each.toggleAttribute("data-vc-waiting", isSubmitting);
      each.ariaBusy = isSubmitting ? "true" : null;
    }
  }
}

/** The user may have been quicker than this script, or have typed while a submit was under way. */
export function catchUp(sender: Sender, form: HTMLFormElement): void {
  for (const control of controlsOf(form).filter((each) => kept.has(each) && !isSecret(each))) {
    for (const type of control === document.activeElement ? ["input"] : ["input", "change", "blur"]) {
      sender.note(type, control);
    }
  }
}
