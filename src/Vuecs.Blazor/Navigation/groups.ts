/** Remembers which groups the user opened or closed, and closes dropdowns. */
import { layers } from "../Infrastructure/Layers/layers";
import { all, closest } from "../Infrastructure/page";

const GROUP = "[data-vc-nav-group]";
const OPEN_DROPDOWN = "[data-vc-nav-dropdown][open]";

/** By group: the user's choice, and the current link that the group held when last seen. */
const choices = new Map<string | undefined, { open: boolean; current?: string }>();

const currentIn = (group: Element): string | undefined =>
  group.parentElement?.querySelector<HTMLAnchorElement>("[aria-current]")?.href;

export function restoreGroups(): void {
  for (const group of choices.size ? all<HTMLDetailsElement>(GROUP) : []) {
    const id = group.dataset.vcNavGroup;
    const choice = choices.get(id);
    if (!choice) continue;

    // Going to an item reveals it, even in a group that the user had closed.
    const current = currentIn(group);
    const reveals = !choice.open && !!current && current !== choice.current;
    const isLive = "vcLive" in group.dataset;
    choice.current = current;
    group.open = choice.open || reveals;
    if (reveals || isLive) choices.delete(id);

    // An interactive list keeps the state itself. Blazor's toggle event has no state in it; its change event has a value.
    if (isLive) Object.assign(group, { value: group.open ? "open" : "" }).dispatchEvent(new Event("change"));
  }
}

function closeDropdownsAwayFrom({ target }: Event): void {
  for (const dropdown of all<HTMLDetailsElement>(OPEN_DROPDOWN)) {
    if (!dropdown.contains(target as Node)) dropdown.open = false;
  }
}

/** Focus that is about to be hidden goes back to what opened the element. */
function close(details: HTMLDetailsElement): void {
  if (details.contains(document.activeElement)) details.querySelector("summary")?.focus();
  details.open = false;
}

function toggleGroup(event: MouseEvent): void {
  const group = closest(event.target, `${GROUP} > summary`)?.parentElement as HTMLDetailsElement | undefined;
  if (group) {
    event.preventDefault();
    choices.set(group.dataset.vcNavGroup, { open: !group.open, current: currentIn(group) });
    restoreGroups();
  }
}

/**
 * A container such as the stock template's phone menu closes on any click that reaches it, but opening a group is no
 * choice of an item. A control that a template has put into the summary keeps its click.
 */
function keepToggleInList(event: MouseEvent): void {
  const summary = closest(event.target, "summary, a, button, input");
  if (summary?.matches("[data-vc-nav] :is([data-vc-nav-group], [data-vc-nav-dropdown]) > summary")) {
    event.stopPropagation();
  }
}

document.addEventListener("focusin", (event) => {
  // Safari gives a pressed link's focus to an ancestor. The click that follows decides.
  const focused = event.target as Element;
  const isPressedAncestor = focused.querySelector(OPEN_DROPDOWN) && !focused.matches(":focus-visible");
  if (!isPressedAncestor) {
    closeDropdownsAwayFrom(event);
  }
});

document.addEventListener(
  "click",
  (event) => {
    toggleGroup(event);
    keepToggleInList(event);
  },
  true,
);

document.addEventListener("click", (event) => {
  const item = closest(event.target, "a[href], button");
  if (item?.closest("[data-vc-nav-close]")) {
    for (const details of all<HTMLDetailsElement>(`details[open]:not(${GROUP})`).reverse()) {
      if (details.contains(item)) close(details);
    }
    item.closest<HTMLElement>("[popover]")?.hidePopover();
  }
});

layers().add<HTMLDetailsElement>({
  selector: OPEN_DROPDOWN,
  onEscape: close,
  onPressOutside: close,
  takesEscapeFirst: true,
});

// Bootstrap's script takes these keys in any .dropdown-menu, and fails for want of a toggle of its own.
// It captures on the document, so only the window comes earlier.
addEventListener(
  "keydown",
  (event) => {
    const inBootstrapMenu = closest(event.target, "[data-vc-nav-dropdown] > .dropdown-menu");
    if (inBootstrapMenu && /^(Escape|ArrowUp|ArrowDown| )$/.test(event.key)) event.stopPropagation();
  },
  true,
);
