/** The script of static forms. It gives each a sender, for as long as its page is the same. */
import { all } from "../../../Infrastructure/page";
import { controlOf } from "../controls";
import { kept } from "../kept";
import { storeDraft, takeDraft } from "./drafts";
import { catchUp, Sender } from "./sender";

const STATIC_FORM = "form[data-vc-state=static]";
const senders = new Map<HTMLFormElement, Sender>();

/** The forms that a patch for another form's sake is about to reset. */
let bystanders: string[] = [];

const formsWithBase = (): HTMLFormElement[] => all<HTMLFormElement>(`${STATIC_FORM}:has([name=vc-base])`);

function senderOf(form: HTMLFormElement): Sender {
  let sender = senders.get(form);
  if (!sender) {
    sender = new Sender(form);
    senders.set(form, sender);
    catchUp(sender, form);
  }
  return sender;
}

export const send = (form: HTMLFormElement, button: HTMLButtonElement | null): void => senderOf(form).press(button);

function endSenders(unless?: (sender: Sender) => boolean): void {
  for (const [form, sender] of senders) {
    if (!unless?.(sender)) {
      sender.end();
      senders.delete(form);
    }
  }
}

function storeDrafts(): void {
  for (const form of formsWithBase()) {
    storeDraft(form, senders.get(form)?.isSaved ?? false);
  }
}

function start(hasComeBack: boolean): void {
  for (const form of formsWithBase()) {
    const draft = hasComeBack || bystanders.includes(form.dataset.vcForm ?? "") ? takeDraft(form) : undefined;
    const sender = senderOf(form);
    if (draft) {
      sender.bringBack(draft);
    }
  }

  // A streamed page brings its form later.
  if (formsWithBase().length > 0) {
    kept.cameBackTo = undefined;
  }
  bystanders = [];
}

function note(type: string, target: EventTarget | null): void {
  const control = controlOf(target);
  if (control?.form?.matches(STATIC_FORM)) {
    senderOf(control.form).note(type, control);
  }
}

addEventListener("input", ({ target }) => note("input", target));
addEventListener("change", ({ target }) => note("change", target));
addEventListener("focusout", ({ target }) => note("blur", target));
addEventListener("pagehide", storeDrafts);
addEventListener("pageshow", ({ persisted }) => persisted && endSenders());

window.Blazor?.addEventListener?.("enhancednavigationstart", () => {
  storeDrafts();
  if (kept.isPatching) {
    const idle = formsWithBase().filter((form) => !senders.get(form)?.isPatching);
    bystanders = idle.map((form) => form.dataset.vcForm ?? "");
  } else {
    endSenders();
  }
});

// A streamed update may come while a submit is under way.
window.Blazor?.addEventListener?.("enhancedload", () => {
  endSenders((sender) => sender.awaitsAnswer);
  start(kept.cameBackTo === location.href);
});

function startFirst(): void {
  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];

  // Firefox fills a form in after a reload too.
  for (const form of load?.type === "reload" && load.name === location.href ? formsWithBase() : []) {
    takeDraft(form);
  }
  start((load?.type === "back_forward" && load.name === location.href) || kept.cameBackTo === location.href);
}

// A browser has filled the controls in by the time of this event.
if (document.readyState === "complete") {
  startFirst();
} else {
  addEventListener("pageshow", startFirst, { once: true });
}
