/** Knows which forms have been submitted and not yet answered. */
import { pageOf } from "./controls";
import { showNotice } from "./notice";

/** A live form's answer can be lost with its connection. The server still ignores a submit while it handles one. */
const LIVE_PATIENCE = 10_000;

/** The server deletes this cookie with its answer. That is the only sign of an answer that is a download. */
const COOKIE = "vc-submit";
const POLL = 400;

/** How Chromium, Firefox and Safari word a request that got no answer. */
const NETWORK_FAILURE = /^TypeError: (Failed to fetch|NetworkError|Load failed)/;

const awaited = new Map<HTMLElement, () => boolean>();
let enhancedStarts = 0;
let listensToBlazor = false;

/** The form that was last posted, and how many enhanced requests Blazor had begun before that. */
let lastPost: { form: HTMLElement; starts: number } | undefined;

/** The attribute lets styles, and the question before leaving, know of the submit. */
function release(form: HTMLElement): void {
  awaited.delete(form);
  delete form.dataset.vcSending;
}

function releaseAll(): void {
  [...awaited.keys()].forEach(release);
}

export function isAwaitingAnswer(form: HTMLElement): boolean {
  if (awaited.get(form)?.()) {
    release(form);
  }
  return awaited.has(form);
}

function awaitAnswer(form: HTMLElement, isAnswered: () => boolean): void {
  awaited.set(form, isAnswered);
  form.dataset.vcSending = "";
  const poll = (): void => {
    if (awaited.get(form) === isAnswered && isAwaitingAnswer(form)) {
      setTimeout(poll, POLL);
    }
  };
  setTimeout(poll, POLL);
}

export function awaitLiveAnswer(form: HTMLElement): void {
  const answers = form.dataset.vcAnswers;
  const deadline = Date.now() + LIVE_PATIENCE;
  awaitAnswer(form, () => form.dataset.vcAnswers !== answers || Date.now() > deadline || !form.isConnected);
}

function listenToBlazor(): void {
  const blazor = window.Blazor;
  if (!listensToBlazor && blazor?.addEventListener) {
    listensToBlazor = true;
    blazor.addEventListener("enhancednavigationstart", () => enhancedStarts++);
    blazor.addEventListener("enhancedload", releaseAll);
  }
}

export function awaitPostAnswer(form: HTMLElement, submit: Event): void {
  listenToBlazor();
  const serverAnswers = pageOf(form) !== undefined;
  // biome-ignore lint/suspicious/noDocumentCookie: it must be set before the post leaves, and the Cookie Store is async.
  document.cookie = `${COOKIE}=1; path=/; samesite=lax; max-age=${serverAnswers ? 60 : 5}`;

  // A new page replaces this one a moment after the cookie has gone.
  let goneSince: number | undefined;
  awaitAnswer(form, () => {
    goneSince = document.cookie.split("; ").includes(`${COOKIE}=1`) ? undefined : (goneSince ?? Date.now());
    return goneSince !== undefined && Date.now() - goneSince >= POLL;
  });

  // The app's own script may stop the submit. Blazor stops it too, but then posts by itself.
  const starts = enhancedStarts;
  lastPost = { form, starts };
  setTimeout(() => {
    if (submit.defaultPrevented && enhancedStarts === starts) {
      release(form);
    }
  });
}

// This is all that Blazor says when its post fails.
addEventListener("unhandledrejection", ({ reason }) => {
  const enhancedForm = lastPost?.starts === enhancedStarts ? undefined : lastPost?.form;
  if (enhancedForm && awaited.has(enhancedForm) && NETWORK_FAILURE.test(`${reason}`)) {
    release(enhancedForm);
    showNotice(enhancedForm, enhancedForm.dataset.vcNoAnswer ?? "");
  }
});

// The page has come back from the browser's history, or the user has pressed Stop.
addEventListener("pageshow", (event) => event.persisted && releaseAll());
(window as { navigation?: EventTarget }).navigation?.addEventListener("navigateerror", releaseAll);
