/** Style sheets place popups. In a browser with no anchor positioning, a library that is loaded on demand does. */
import { load } from "./on-demand";

const HAS_ANCHORS = CSS.supports("anchor-scope: all") && CSS.supports("position-area: self-block-end");
const FALLBACK = "vuecs.floating.js";

/** Keeps an open popup beside its trigger until it closes. */
export async function place(popup: HTMLElement): Promise<void> {
  if (!HAS_ANCHORS) {
    const { follow } = await load<typeof import("./floating")>(FALLBACK);
    follow(popup);
  }
}
