/** Clicks the item whose shortcut was typed. */
import { layers } from "../Infrastructure/Layers/layers";
import { all, closest, isComposing } from "../Infrastructure/page";

const SEQUENCE_PAUSE_MS = 1500;
const NAMES: Record<string, string> = { " ": "Space", "+": "Plus" };

/** Nothing is typed into these, so they need only the keys that work them. */
const KEYLESS =
  "[type=radio],[type=checkbox],[type=range],[type=color],[type=file],[type=button],[type=submit],[type=reset]";
const CONTROL_KEYS = /^( |Enter|Home|End|Page.*|Arrow.*)$/;

function isForTarget(key: string, target: HTMLElement): boolean {
  const field = closest(target, "input, textarea, select");
  return target.isContentEditable || (!!field && (!field.matches(KEYLESS) || CONTROL_KEYS.test(key)));
}

/** Escape closes a popup before it is a shortcut. */
const isForLayer = (key: string): boolean => key === "Escape" && layers().reachable().at(-1) !== layers().topModal();

let typed = "";
let typedAt = 0;

document.addEventListener("keydown", (event) => {
  // Autofill raises keydown with no key. The path reaches fields inside a shadow root.
  const { timeStamp } = event;
  let { key = "" } = event;
  const target = event.composedPath()[0] as HTMLElement;
  const isTaken = isComposing(event) || isForTarget(key, target) || isForLayer(key);
  if (isTaken || event.repeat || event.defaultPrevented || /^(Control|Alt|Shift|Meta|)$/.test(key)) return;

  // Option on a Mac and non-Latin layouts turn a letter into another character, so there the key's place counts.
  const inChord = event.ctrlKey || event.altKey || event.metaKey;
  if (inChord && /^([^ -~]|Dead)$/.test(key)) key = /^Key(.)/.exec(event.code)?.[1] ?? key;

  const shift = event.shiftKey && /^\p{L}| /u.test(key);
  const held = [event.ctrlKey && "Control", event.altKey && "Alt", shift && "Shift", event.metaKey && "Meta"];
  const step = [...held.filter(Boolean), NAMES[key] ?? key].join("+");
  typed = `${timeStamp - typedAt < SEQUENCE_PAUSE_MS ? typed.slice(-200) : ""} ${step}`.toUpperCase();
  typedAt = timeStamp;

  // The longest wins, so that "g h" is not taken for "h". What is behind a modal dialog is out of reach.
  let best: HTMLElement | undefined;
  let longest = 0;
  for (const item of all("[data-vc-shortcut]", layers().topModal() ?? document.fullscreenElement ?? document)) {
    for (const shortcut of item.dataset.vcShortcut?.toUpperCase().split("  ") ?? []) {
      if (shortcut.length > longest && typed.endsWith(` ${shortcut}`)) [best, longest] = [item, shortcut.length];
    }
  }

  if (best) {
    event.preventDefault();
    typed = "";
    best.click();
  }
});
