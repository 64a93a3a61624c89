/** The keys and the pointer in dropdown menus. Without this script a menu is a popover of links and buttons. */
import { all, closest, isComposing, isRightToLeft, isVisible } from "../../Infrastructure/page";
import { hasModifier, stepAmong } from "./focus";
import { hidePopup, isOpen, showPopup } from "./popups";
import { typeAhead } from "./typeahead";

const MENU = "[data-vc-popup][role=menu]";
const ITEM = `${MENU} [role^=menuitem]`;
const TRIGGER = `[popovertarget]:has(+ ${MENU})`;

/** Long enough for the pointer to cross a neighbour on its way into a submenu. */
const HOVER_DELAY = 250;

let hovered: HTMLElement | null = null;
let hoverTimer: number | undefined;
let isToggling = false;

const itemsOf = (menu: Element): HTMLElement[] =>
  all(ITEM, menu).filter((item) => closest(item, MENU) === menu && isVisible(item));

const menuOpenedBy = (trigger: Element | null): HTMLElement | undefined =>
  trigger?.matches(TRIGGER) ? (trigger.nextElementSibling as HTMLElement) : undefined;

const parentOf = (menu: Element): HTMLElement | null => closest(menu.parentElement, MENU);

function outermost(menu: HTMLElement): HTMLElement {
  const parent = parentOf(menu);
  return parent ? outermost(parent) : menu;
}

function enter(menu: HTMLElement, position: 0 | -1 = 0): void {
  showPopup(menu);
  itemsOf(menu).at(position)?.focus();
}

/** Closes the submenus of an item's neighbours. */
function closeSubmenus(item: HTMLElement): void {
  const submenus = all(`${MENU}:popover-open`, closest(item, MENU) as HTMLElement);
  submenus.filter((submenu) => submenu !== menuOpenedBy(item)).forEach(hidePopup);
}

function pressSpace(item: HTMLElement): void {
  isToggling = item.hasAttribute("aria-checked");
  item.click();
  isToggling = false;
}

/** Returns whether the key was the menu's. */
function onItemKey(key: string, item: HTMLElement, menu: HTMLElement): boolean {
  const [outward, inward] = isRightToLeft(menu) ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  const submenu = menuOpenedBy(item);
  if (key === inward && submenu) {
    enter(submenu);
  } else if (key === outward && parentOf(menu)) {
    hidePopup(menu);
  } else if (key === " ") {
    pressSpace(item);
  } else {
    const items = itemsOf(menu);
    const next = stepAmong(items, item, key, ["ArrowUp", "ArrowDown"]) ?? typeAhead(items, item, key);
    if (next) {
      closeSubmenus(next);
      next.focus();
    }

    // A letter that matches nothing is still not a shortcut of the page.
    return !!next || key.length === 1;
  }
  return true;
}

// It captures, so that a letter reaches the menu before the page's shortcuts.
addEventListener(
  "keydown",
  (event) => {
    if (hasModifier(event) || isComposing(event)) {
      return;
    }
    const item = closest(event.target, ITEM);
    const menu = closest(item, MENU);
    const ownMenu = menuOpenedBy(closest(event.target, TRIGGER));
    clearTimeout(hoverTimer);
    if (item && menu && event.key === "Tab") {
      // The browser then moves on from the menu's button.
      hidePopup(outermost(menu));
    } else if (item && menu && onItemKey(event.key, item, menu)) {
      event.preventDefault();
    } else if (!item && ownMenu && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      enter(ownMenu, event.key === "ArrowDown" ? 0 : -1);
    }
  },
  true,
);

addEventListener(
  "click",
  (event) => {
    const item = closest(event.target, ITEM);
    const ownMenu = menuOpenedBy(closest(event.target, TRIGGER));
    if (ownMenu) {
      event.preventDefault();
      (isOpen(ownMenu) && !item ? hidePopup : enter)(ownMenu);
    } else if (item && !isToggling && !item.matches("[aria-disabled=true],[data-vc-keep-open]")) {
      hidePopup(outermost(closest(item, MENU) as HTMLElement));
    }
  },
  true,
);

function settleOn(item: HTMLElement): void {
  const submenu = menuOpenedBy(item);
  if (isVisible(item)) {
    closeSubmenus(item);
    if (submenu) {
      showPopup(submenu);
    }
  }
}

addEventListener("pointermove", ({ target, pointerType }) => {
  const item = pointerType === "touch" ? null : closest(target, ITEM);
  if (item !== hovered) {
    hovered = item;
    clearTimeout(hoverTimer);
    if (item) {
      item.focus({ preventScroll: true });
      hoverTimer = setTimeout(settleOn, HOVER_DELAY, item);
    }
  }
});
