/** The controls' script. */
import "./tooltips";
import "./menus";
import "./popups";
import "./tabs";
import "./dialog-dismissal";
import "./dialog-input";
import "./dialog-sync";
import "./dialog-tabbing";
import "./collapses";
import "./avatars";
import { revealMissedError } from "./reveal";

export { confirm, withdraw } from "./confirm";

revealMissedError();
