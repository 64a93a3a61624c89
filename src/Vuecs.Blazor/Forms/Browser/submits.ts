/** Decides whether a submit goes ahead: not while the last one is unanswered, and not if it would lose what the user sees. */
import { load } from "../../Infrastructure/on-demand";
import { all, closest, isComposing, onPageChange } from "../../Infrastructure/page";
import { awaitAnswer, isAwaitingAnswer } from "./answers";
import { elsewhereOf, FORM, formOf } from "./controls";
import { reveal } from "./focus";
import { clearNotice, showNotice } from "./notice";
import { holdUntilLive } from "./prerender";

const OWN_BUTTON = "[data-vc-submit]";
const SUBMITS_ON_ENTER = "input:not([type=button],[type=submit],[type=reset],[type=file],[type=color])";

/** A press that ends within this many pixels of where it began is a click. */
const CLICK_DISTANCE = 9;
let pressed: MouseEvent | undefined;
let hasTypedSinceClick = false;

/** A date or number control hands over text that it cannot read as no value at all, so only the browser can object to it. */
function objectsToBadInput(form: HTMLElement): boolean {
  const inputs = all<HTMLInputElement>("input", form);
  const bad = inputs.find((input) => input.willValidate && input.validity.badInput && formOf(input) === form);
  if (!bad) {
    return false;
  }
  if (reveal(bad)) {
    bad.reportValidity();
  } else {
    const label = bad.labels?.[0]?.textContent ?? bad.ariaLabel ?? bad.name;
    showNotice(form, `${label.trim()}: ${bad.validationMessage}`);
  }
  return true;
}

/** The server would answer with an error page, and the user's input would be gone. */
function objectsToSize(form: HTMLElement): boolean {
  const limit = form.querySelector<HTMLElement>("[data-vc-most-values]")?.dataset;
  const isTooLarge = limit && [...new FormData(form as HTMLFormElement)].length >= Number(limit.vcMostValues);
  if (isTooLarge) {
    showNotice(form, limit.vcTooLarge ?? "");
  }
  return !!isTooLarge;
}

/** A combobox or tags may have text that is not a value yet. One that must wait for a search repeats the submit itself. */
const isHeldByWidget = (form: HTMLElement, event: Event): boolean =>
  !form.dispatchEvent(new CustomEvent("vcsubmit", { cancelable: true, detail: event }));

function guard(event: Event, form: HTMLElement): void {
  const isSecond = isAwaitingAnswer(form);
  if (!isSecond) {
    clearNotice(form);
  }
  if (isSecond || isHeldByWidget(form, event) || objectsToBadInput(form) || objectsToSize(form)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (form.dataset.vcState === "live") {
    awaitAnswer(form);
  } else if (form.dataset.vcState === "waiting") {
    holdUntilLive(form, event as SubmitEvent);
  }
}

/** A post that is not enhanced, and goes to another address or window, is the browser's. */
function goesThroughSender(form: HTMLFormElement, button: HTMLElement | null): boolean {
  const setting = (name: string): string => button?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
  const staysHere = setting("method").toLowerCase() === "post" && ["", "_self"].includes(setting("target"));
  return staysHere && (form.dataset.enhance !== undefined || !elsewhereOf(form, button));
}

// This listens after the app's own handlers on the form, which may stop the submit, and before Blazor.
document.documentElement.addEventListener("submit", (event) => {
  const form = event.target as HTMLFormElement;
  const button = event.submitter as HTMLButtonElement | null;
  if (form.dataset.vcState !== "static" || event.defaultPrevented) {
    return;
  }
  if (goesThroughSender(form, button)) {
    event.preventDefault();
    load<typeof import("./Static/static-forms")>("vuecs.static-forms.js").then(
      ({ send }) => send(form, button),
      () => showNotice(form, form.dataset.vcNoAnswer ?? ""),
    );
  } else {
    awaitAnswer(form);
  }
});

// The script objects to half-typed boxes by itself, and leaves all other checking to the rules.
onPageChange(() => {
  for (const form of all<HTMLFormElement>("form[data-vc-novalidate]:not([novalidate])")) {
    form.noValidate = true;
  }
}, ["novalidate"]);

// The browser's own post has been handled. Without this, a reload would ask to send it again.
if (/(^|; )vc-done=/.test(document.cookie)) {
  history.replaceState(history.state, "");
}

addEventListener(
  "submit",
  (event) => {
    const form = event.target as HTMLElement;
    if (form.matches(FORM)) {
      guard(event, form);
    }
  },
  true,
);

// A key between two quick clicks makes them two gestures.
addEventListener(
  "keydown",
  () => {
    hasTypedSinceClick = true;
  },
  true,
);

// The second click of a double click may meet the next row's button, or a form that has been answered already.
addEventListener(
  "click",
  (event) => {
    const once = `${FORM} :is([name=vc-row][value^=Remove],[type=submit]:not([name=vc-row]))`;
    const isSecond = event.detail > 1 && !hasTypedSinceClick;
    hasTypedSinceClick = false;
    if (isSecond && closest(event.target, once)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  },
  true,
);

// The button of an inner form, or one with an intent, submits by its click.
addEventListener(
  "click",
  (event) => {
    const form = formOf(closest(event.target, `${OWN_BUTTON}:not([aria-busy])`));
    if (form?.dataset.vcState === "live") {
      guard(event, form);
    }
  },
  true,
);

// A form inside another has no element of its own, so the browser would submit the outer one on Enter.
addEventListener("keydown", (event) => {
  const input = closest(event.target, SUBMITS_ON_ENTER);
  const form = closest(input, `div${FORM}[data-vc-state=live]`);
  if (!input || !form || event.key !== "Enter" || isComposing(event) || event.defaultPrevented) {
    return;
  }
  event.preventDefault();

  // Leaving the box makes a stock input hand over its value.
  input.blur();
  input.focus();
  all(OWN_BUTTON, form)
    .find((button) => formOf(button) === form)
    ?.click();
});

// Pressing a button blurs a field, whose message can push the button from under the pointer before it is released.
addEventListener("mousedown", (event) => {
  pressed = event;
});
addEventListener("mouseup", ({ x, y, target, button }) => {
  const aim = closest(pressed?.target ?? null, `${FORM} :is(button,a,label,input)`);
  const hasStayed = pressed && Math.hypot(x - pressed.x, y - pressed.y) < CLICK_DISTANCE;
  if (aim && hasStayed && button === 0 && !aim.contains(target as Node)) {
    aim.click();
  }
});
