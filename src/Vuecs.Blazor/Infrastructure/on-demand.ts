/** Apart from `page.ts`, since the head script is no module and so cannot know its own address. */
import { onPageChange } from "./page";

export const load = <Exports>(file: string): Promise<Exports> => import(new URL(file, import.meta.url).href);

/** Loads one of our further scripts when an element that needs it first appears. */
export function loadWhenSeen(selector: string, file: string): void {
  let isLoaded = false;
  onPageChange(() => {
    if (!isLoaded && document.querySelector(selector)) {
      isLoaded = true;

      // Leaving the page cancels the download, which is no error.
      load(file).catch(console.warn);
    }
  });
}
