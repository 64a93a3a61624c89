/** `FormPin`: keeps out what is no part of a code, so that "123 456" pasted from a message fills all six cells. */
import { closest } from "../../../Infrastructure/page";
import { fire } from "../controls";

const pinOf = (target: EventTarget | null): HTMLInputElement | null =>
  closest(target, "[data-vc-pin]:read-write") as HTMLInputElement | null;

const cleaned = (pin: HTMLInputElement, text: string): string =>
  text.replace(pin.dataset.vcPin === "digits" ? /\P{Nd}/gu : /[^\p{L}\p{Nd}]/gu, "");

/** A whole code replaces what is there. Less is put in at the caret, and over what follows once the cells are full. */
function insert(pin: HTMLInputElement, code: string): void {
  if (code.length >= pin.maxLength) {
    pin.select();
  }
  const start = pin.selectionStart ?? 0;
  const end = pin.selectionEnd ?? 0;
  const text = code.slice(0, pin.maxLength - start);
  const excess = Math.max(0, pin.value.length - (end - start) + text.length - pin.maxLength);
  if (text !== "") {
    pin.setRangeText(text, start, end + excess, "end");
    fire(pin, "input");
    fire(pin, "change");
  }
}

addEventListener("paste", (event) => {
  const pin = pinOf(event.target);
  if (pin) {
    event.preventDefault();
    insert(pin, cleaned(pin, event.clipboardData?.getData("text") ?? ""));
  }
});

addEventListener("beforeinput", (event) => {
  const pin = event.cancelable && event.inputType === "insertText" ? pinOf(event.target) : null;
  const text = event.data ?? "";
  if (pin && (cleaned(pin, text) !== text || pin.value.length + text.length > pin.maxLength)) {
    event.preventDefault();
    insert(pin, cleaned(pin, text));
  }
});
