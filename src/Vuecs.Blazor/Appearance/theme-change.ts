/**
 * Another tab may choose a theme. Enhanced navigation would then bring the new theme's markup around this tab's running components,
 * so the next page is loaded whole. Reloading any sooner could lose what the user has entered.
 */
import { read, THEME } from "./cookies";

const theme = read(THEME);
let path = location.pathname;

window.Blazor?.addEventListener?.("enhancedload", () => {
  if (path !== location.pathname && theme !== read(THEME)) {
    location.reload();
  }
  path = location.pathname;
});
