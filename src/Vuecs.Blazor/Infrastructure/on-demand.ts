/** Apart from `page.ts`, since the head script is no module and so cannot know its own address. */
import { onPageChange } from "./page";

const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 30_000;

const scripts = new Map<string, Promise<unknown>>();

const pauseAfter = (failures: number): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve, Math.min(FIRST_PAUSE * 2 ** failures, LONGEST_PAUSE));
    addEventListener("online", resolve, { once: true });
  });

async function download(file: string): Promise<unknown> {
  for (let failures = 0; ; failures++) {
    try {
      // A browser remembers that a module's address has failed, so each try has its own.
      return await import(new URL(failures ? `${file}?try=${failures}` : file, import.meta.url).href);
    } catch (error) {
      // Leaving the page cancels the download, which is no error.
      console.warn(error);
      await pauseAfter(failures);
    }
  }
}

/** Loads one of our further scripts, and asks for it again until it has come. */
export function load<Exports>(file: string): Promise<Exports> {
  const script = scripts.get(file) ?? download(file);
  scripts.set(file, script);
  return script as Promise<Exports>;
}

/** Loads a script when an element that needs it first appears. */
export function loadWhenSeen(selector: string, file: string): void {
  onPageChange(() => {
    if (!scripts.has(file) && document.querySelector(selector)) {
      void load(file);
    }
  });
}
