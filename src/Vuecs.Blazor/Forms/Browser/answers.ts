/** Holds a second submit back where the answer to the first does not come through our sender. */

/** An answer can be lost with its connection, or be a download, of which a page hears nothing. */
const PATIENCE = 10_000;
const POLL = 400;

const awaited = new Map<HTMLElement, () => boolean>();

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

/** A live form counts its answers. The browser's own post ends with a new page. */
export function awaitAnswer(form: HTMLElement): void {
  const answers = form.dataset.vcAnswers;
  const deadline = Date.now() + PATIENCE;
  const isAnswered = (): boolean => form.dataset.vcAnswers !== answers || Date.now() > deadline || !form.isConnected;
  awaited.set(form, isAnswered);
  form.dataset.vcSending = "";
  const poll = (): void => {
    if (awaited.get(form) === isAnswered && isAwaitingAnswer(form)) {
      setTimeout(poll, POLL);
    }
  };
  setTimeout(poll, POLL);
}

// The page has come back from the browser's history, or the user has pressed Stop.
addEventListener("pageshow", (event) => event.persisted && releaseAll());
(window as { navigation?: EventTarget }).navigation?.addEventListener("navigateerror", releaseAll);
