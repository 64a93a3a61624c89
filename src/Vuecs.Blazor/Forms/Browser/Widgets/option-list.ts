/** The popup of a combobox. The server draws its options; this shows, filters and marks them. */
import { all, setAttribute } from "../../../Infrastructure/page";
import { place } from "../../../Infrastructure/placement";

export type Status = "pending" | "more" | "empty" | "failed" | undefined;

const ACCENTS = /[\u0300-\u036f\u05b0-\u05c7\u064b-\u0652]/gu;

/** Letters that do not come apart into a plain one and an accent. */
const PLAIN: Record<string, string> = { ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ", ß: "ss", æ: "ae", œ: "oe" };

/** Text as it is compared: without case, accents or spaces at its edges. */
export const folded = (text: string): string =>
  text
    .trim()
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS, "")
    .replace(/[øłđıςßæœ]/g, (letter) => PLAIN[letter] ?? letter);

export class OptionList {
  constructor(private readonly popup: HTMLElement) {}

  get element(): HTMLElement {
    return this.popup.firstElementChild as HTMLElement;
  }

  /** The options that show and can be chosen. */
  get choosable(): HTMLElement[] {
    return all(":scope > :not([hidden],[aria-disabled])", this.element);
  }

  get isEmpty(): boolean {
    return !this.element.querySelector(":scope > :not([hidden])");
  }

  show(isOpen: boolean): void {
    if (this.popup.isConnected && isOpen !== this.popup.matches(":popover-open")) {
      this.popup.togglePopover(isOpen);
      if (isOpen) {
        void place(this.popup);
      }
    }
  }

  filter(text: string): void {
    const wanted = folded(text);
    for (const option of all(":scope > *", this.element)) {
      setAttribute(option, "hidden", folded(option.dataset.label ?? "").includes(wanted) ? null : "");
    }
  }

  /** Marks the chosen options and the highlighted one, which it returns. */
  mark(chosen: string[], current: string | undefined, isMultiple: boolean): HTMLElement | undefined {
    const { id, dataset: classes } = this.element;
    const options = all(":scope > *", this.element);

    // In a single choice, screen readers announce only the selected option, so that follows the highlight.
    const followsHighlight = !isMultiple && current !== undefined;
    for (const [index, option] of options.entries()) {
      const isChosen = chosen.includes(option.dataset.value ?? "");
      const isCurrent = option.dataset.value === current;
      const names = [classes.item, isChosen && classes.chosen, isCurrent && classes.current];
      setAttribute(option, "id", `${id}-${index}`);
      setAttribute(option, "class", names.filter(Boolean).join(" "));
      setAttribute(option, "aria-selected", `${followsHighlight ? isCurrent : isChosen}`);
      setAttribute(option, "data-current", isCurrent ? "" : null);
    }
    return options.find((option) => option.dataset.value === current);
  }

  say(status: Status): void {
    setAttribute(this.element, "aria-busy", status === "pending" ? "true" : null);
    for (const line of all("[data-vc-status]", this.popup)) {
      setAttribute(line, "hidden", line.dataset.vcStatus === status ? null : "");
    }
  }
}
