/** What every form needs from the browser. What only some need is loaded when its markup first appears. */
import { loadWhenSeen } from "../../Infrastructure/on-demand";
import "./address";
import "./boxes";
import "./files";
import "./focus";
import "./kept-page";
import "./prerender";
import "./stock";
import "./submits";
import "./writes";

loadWhenSeen("form[data-vc-state=static]", "vuecs.static-forms.js");
loadWhenSeen("[data-vc-widget],[data-vc-pin]", "vuecs.widgets.js");
loadWhenSeen("[data-vc-leave]", "vuecs.leave.js");
