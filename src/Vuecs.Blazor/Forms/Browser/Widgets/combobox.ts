/**
 * `FormCombobox`. The browser owns the typed text, the highlight and whether the list is open. A key that needs the options
 * waits for the search, so a slow line gives the same outcome as a fast one.
 */
import { layers } from "../../../Infrastructure/Layers/layers";
import { all, closest, setAttribute } from "../../../Infrastructure/page";
import { drawChips } from "./chips";
import { chosenOf, dropOwnOptions, noteQuery, setChosen } from "./choices";
import { folded, OptionList } from "./option-list";
import { OptionSource } from "./option-source";
import { childOf, isLocked, type Parts, type Widget } from "./parts";

/** Scrolling to within this many pixels of the list's end asks for more. */
const NEAR_END = 40;

const byRoot = new WeakMap<Element, Combobox>();

layers().add({
  selector: "[data-vc-widget]:has(> [data-vc-options]:popover-open)",
  onEscape: (root) => byRoot.get(root)?.onEscape(),
  onPressOutside: (root) => byRoot.get(root)?.hideList(),
  takesEscapeFirst: true,
});

export class Combobox implements Widget {
  private readonly list: OptionList;
  private readonly source: OptionSource;
  private isOpen = false;

  /** Undefined while the box only shows the choice. */
  private typed?: string;

  /** The key of the highlighted option. */
  private current?: string;
  private waiting: (() => void)[] = [];

  /** Whoever waits for the box to be finished with. */
  private onFinished: (() => void)[] = [];

  constructor(readonly parts: Parts) {
    this.list = new OptionList(childOf(parts.root, "options") as HTMLElement);
    this.source = new OptionSource(parts, this.list, () => this.sync());
    byRoot.set(parts.root, this);

    // A post would take this for a search, and the user can no longer see it.
    for (const input of all<HTMLInputElement>(":scope > [data-vc-plain] > input", parts.root)) {
      input.value = "";
    }
  }

  private get isMultiple(): boolean {
    return this.parts.native.multiple;
  }

  private get isPending(): boolean {
    return this.source.status === "pending";
  }

  /** After a failure the list may still hold the options for an earlier text. */
  private get options(): HTMLElement[] {
    return this.source.status === "failed" ? [] : this.list.choosable;
  }

  sync(): void {
    const { box, native } = this.parts;
    dropOwnOptions(this.parts);
    const chosen = chosenOf(this.parts);
    const isFixed = isLocked(this.parts);
    const chips = chosen.map((option) => ({ label: option.textContent, isFixed: isFixed || option.disabled }));
    drawChips(this.parts, native.multiple ? chips : []);

    const label = native.multiple ? "" : (chosen[0]?.textContent ?? "");
    if (this.typed === undefined && box.value !== label) {
      box.value = label;
    }

    this.isOpen &&= !isFixed;
    this.drawList(chosen.map((option) => option.value));
    if (this.waiting.length > 0 && !this.isPending) {
      // WebAssembly renders within an event, which an observer that is running would miss.
      queueMicrotask(() => this.resume());
    }
  }

  onInput(): void {
    this.typed = this.parts.box.value;
    this.current = undefined;
    this.waiting = [];
    this.onFinished = [];
    this.isOpen = true;
    this.source.ask(this.typed, true);
    this.list.element.scrollTop = 0;
  }

  onKey(event: KeyboardEvent): void {
    const isBusy = this.isOpen || this.typed !== undefined;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      this.onArrow(event.key === "ArrowDown" ? 1 : -1, event.altKey);
    } else if (event.key === "Enter" && isBusy) {
      event.preventDefault();
      this.whenFound(() => this.accept());
    } else if (event.key === "Escape" && isBusy && !event.defaultPrevented) {
      this.onEscapeWithoutList(event);
    } else if (event.key === "Tab" && isBusy && !this.isMultiple) {
      this.whenFound(() => this.pickCurrent());
    } else if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) {
      this.current = undefined;
    }
  }

  /** Free text is the user's input, and stays. Other text was only a search. */
  onEscape(): void {
    if (!this.takesAnyText()) {
      this.close();
    }
    this.hideList();
  }

  hideList(): void {
    this.isOpen = false;
    this.current = undefined;
    this.sync();
  }

  onClick(target: Element): void {
    const option = closest(target, "[role=option]:not([aria-disabled])");
    if (option) {
      this.waiting = [];
      this.pick(option);
    } else if (target === this.parts.box && !this.isOpen) {
      if (this.typed === undefined) {
        this.parts.box.select();
      }
      this.open();
    }
  }

  onScroll(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.list.element;
    if (scrollTop > 0 && scrollHeight - scrollTop - clientHeight < NEAR_END && this.source.askForMore()) {
      this.sync();
    }
  }

  removeChip(index: number): void {
    const option = chosenOf(this.parts)[index];
    if (option) {
      setChosen(this.parts, option.value, option.textContent, false);
    }
  }

  finish(): Promise<void> | undefined {
    this.isOpen = false;
    const needsOptions = this.waiting.length > 0 || !!this.typed?.trim();
    if (!needsOptions || !this.isPending) {
      this.resume();
      this.settle();
      return undefined;
    }
    this.waiting.push(() => this.settle());
    return new Promise((resolve) => this.onFinished.push(resolve));
  }

  private onEscapeWithoutList(event: KeyboardEvent): void {
    if (this.takesAnyText()) {
      // The key goes on to a dialog, whose check must know of the text.
      this.settle();
    } else {
      event.preventDefault();
      this.close();
    }
  }

  private drawList(chosen: string[]): void {
    const { box } = this.parts;
    let highlighted: HTMLElement | undefined;
    if (!this.source.isInUse && (this.isOpen || this.typed !== undefined)) {
      this.list.filter(this.typed ?? "");
    }
    if (this.isOpen) {
      highlighted = this.list.mark(chosen, this.current, this.isMultiple);
    }
    this.list.say(this.source.status ?? (this.isOpen && this.list.isEmpty ? "empty" : undefined));
    this.list.show(this.isOpen);
    setAttribute(box, "aria-expanded", `${this.isOpen}`);
    setAttribute(box, "aria-activedescendant", highlighted?.id ?? null);
  }

  private whenFound(step: () => void): void {
    this.waiting.push(step);
    this.resume();
  }

  /** A step may start another search, which the next one then waits for. */
  private resume(): void {
    while (this.waiting.length > 0 && !this.isPending) {
      this.waiting.shift()?.();
      this.sync();
    }
  }

  private open(): void {
    this.isOpen = true;
    this.current = undefined;
    this.source.ask(this.typed ?? "", false);
    this.sync();
  }

  /** Drops the typed text, so that the box shows the choice again. */
  private close(): void {
    this.isOpen = false;
    this.typed = undefined;
    this.current = undefined;
    this.waiting = [];
    this.source.stop();
    for (const notify of this.onFinished.splice(0)) {
      notify();
    }
  }

  private onArrow(step: 1 | -1, withAlt: boolean): void {
    if (withAlt && step < 0) {
      this.isOpen = false;
      return;
    }
    if (!this.isOpen || this.source.status === "failed") {
      this.open();
    }
    if (!withAlt) {
      this.whenFound(() => this.move(step));
    }
  }

  private move(step: 1 | -1): void {
    const { options } = this;
    const at = options.findIndex((option) => option.dataset.value === this.current);
    if (step > 0 && at >= 0 && at === options.length - 1 && this.source.askForMore()) {
      this.waiting.unshift(() => this.move(step));
      return;
    }
    const next = at < 0 && step < 0 ? options.at(-1) : options.at((at + step) % options.length);
    this.current = next?.dataset.value;
    this.sync();
    next?.scrollIntoView({ block: "nearest" });
  }

  private pickCurrent(): boolean {
    const option = this.options.find((each) => each.dataset.value === this.current);
    if (option) {
      this.pick(option);
    }
    return !!option;
  }

  /** Enter takes the highlighted option, else the only one that the text fits. It leaves a choice among several open. */
  private accept(): void {
    if (this.pickCurrent()) {
      return;
    }
    const [only, second] = this.options;
    const isSettled = !this.typed?.trim() || this.takesAnyText() || this.exactMatch();
    if (isSettled) {
      this.settle();
    } else if (only && !second) {
      this.choose(only);
      this.close();
    }
  }

  private pick(option: HTMLElement): void {
    const isChosen = chosenOf(this.parts).some((each) => each.value === option.dataset.value);
    this.choose(option, !(this.isMultiple && isChosen));
    if (!this.isMultiple) {
      this.close();
    } else if (this.typed !== undefined) {
      // The next choice starts from the whole list.
      this.typed = undefined;
      this.current = undefined;
      this.source.ask("", false);
    }
  }

  private choose({ dataset }: HTMLElement, isChosen = true): void {
    noteQuery(this.parts, this.source.listedFor);
    setChosen(this.parts, dataset.value ?? "", dataset.label ?? "", isChosen);
  }

  private takesAnyText(): boolean {
    return this.parts.root.dataset.vcFreeText !== undefined;
  }

  /** Two options with one label are the user's to tell apart. Free text is taken letter for letter. */
  private exactMatch(): HTMLElement | undefined {
    const text = this.typed?.trim() ?? "";
    const spelt = this.options.filter((option) => option.dataset.label === text);
    const alike = this.options.filter((option) => folded(option.dataset.label ?? "") === folded(text));
    const matches = spelt.length > 0 || this.takesAnyText() ? spelt : alike;
    return matches.length === 1 ? matches[0] : undefined;
  }

  /** Makes box and value agree. Text that names no option is dropped, and an emptied box empties a single choice. */
  private settle(): void {
    const text = this.typed?.trim();
    const match = text ? this.exactMatch() : undefined;
    if (match) {
      this.choose(match);
    } else if (text ? this.takesAnyText() : text === "" && !this.isMultiple) {
      setChosen(this.parts, text ?? "", text ?? "", true);
    }
    this.close();
    this.sync();
  }
}
