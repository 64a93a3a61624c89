/** The blocking script of <VuecsHead />. */
import { startAppearance } from "./Appearance/appearance";
import "./Forms/Browser/kept";
import { keepEarlyToasts } from "./Toasts/Browser/early";

if (!window.Vuecs?.appearance) {
  startAppearance(document.currentScript?.dataset ?? {});
  keepEarlyToasts();
}
