/** Asks the server for a combobox's options: by an event where the page is live, else by a background post. */
import { all, setAttribute } from "../../../Infrastructure/page";
import { fire } from "../controls";
import { post, textsOf } from "../Static/post";
import type { OptionList, Status } from "./option-list";
import { childOf, type Parts } from "./parts";

/** As in `OptionRequest`. */
const WINDOW = 50;
const MOST_OPTIONS = 500;

/** An event is lost with a dropped connection. Keys and submits must not wait for its answer for ever. */
const PATIENCE = 15_000;

export class OptionSource {
  private serial = 0;
  private count = WINDOW;
  private text = "";

  /** The request whose answer is wanted. Any other answer is late. */
  private wanted?: string;
  private hasFailed = false;
  private timer?: number;
  private post?: AbortController;

  /** The text that found the options now in the list. */
  listedFor = "";

  /** @param onChange Called when the state has changed with no change to the page. */
  constructor(
    private readonly parts: Parts,
    private readonly list: OptionList,
    private readonly onChange: () => void,
  ) {}

  /** Whether the server finds the options. Otherwise they are all in the list. */
  get isInUse(): boolean {
    return this.channel !== null;
  }

  get status(): Status {
    const { vcAnswer, vcOutcome } = this.list.element.dataset;
    if (!this.isInUse || this.wanted === undefined) {
      return undefined;
    }
    if (vcAnswer === this.wanted) {
      return vcOutcome as Status;
    }
    return this.hasFailed ? "failed" : "pending";
  }

  private get channel(): HTMLInputElement | null {
    return childOf<HTMLInputElement>(this.parts.root, "ask");
  }

  ask(text: string, isTyping: boolean): void {
    this.text = text;
    this.count = WINDOW;
    this.schedule(isTyping ? Number(this.channel?.dataset.vcAsk) : 0);
  }

  /** False if there are no more to be had. */
  askForMore(): boolean {
    const hasMore = this.status === "more" && this.count < MOST_OPTIONS;
    if (hasMore) {
      this.count += WINDOW;
      this.schedule(0);
    }
    return hasMore;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.post?.abort();
    this.wanted = undefined;
  }

  private schedule(delay: number): void {
    this.stop();
    if (this.isInUse) {
      this.serial++;
      const request = `${this.serial} ${this.count} ${this.text}`;
      this.wanted = request;
      this.hasFailed = false;
      this.timer = setTimeout(() => this.send(request), delay);
    }
  }

  private send(request: string): void {
    const { form } = this.parts.native;
    const { channel } = this;
    this.timer = setTimeout(() => this.fail(request), PATIENCE);
    if (form?.dataset.vcState === "static") {
      void this.fetch(form, request);
    } else if (channel) {
      channel.value = request;
      fire(channel, "change");
    }
  }

  private fail(request: string): void {
    if (request === this.wanted) {
      this.hasFailed = true;
      this.onChange();
    }
  }

  private async fetch(form: HTMLFormElement, request: string): Promise<void> {
    const { name } = this.parts.native;
    this.post = new AbortController();
    const more = Object.entries({ "vc-check": "", "vc-search": name, "vc-request": request });

    // A search changes nothing in the form, so it need not wait in its queue.
    const body = new URLSearchParams([...textsOf(form), ...more]);
    const { form: answer } = await post(form, body, { signal: this.post.signal });
    const found = (answer ? all("[data-vc-answer]", answer) : []).find((list) => list.dataset.vcAnswer === request);
    if (!found) {
      this.fail(request);
    } else if (request === this.wanted) {
      const { element } = this.list;
      element.replaceChildren(...found.children);
      setAttribute(element, "data-vc-outcome", found.dataset.vcOutcome ?? null);
      setAttribute(element, "data-vc-answer", request);
      this.listedFor = this.text;
    }
  }
}
