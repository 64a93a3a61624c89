/** All that the start-up script knows of the controls: when to load theirs. */
import { load, loadWhenSeen } from "../../Infrastructure/on-demand";
import { expose } from "../../Infrastructure/page";

type Calls = typeof import("./controls");

const FILE = "vuecs.controls.js";

loadWhenSeen("[data-vc-dialog],[data-vc-opens],[data-vc-popup],[data-vc-tabs],[data-vc-signal],[data-vc-avatar]", FILE);
loadWhenSeen("[data-vc-table-script]", "vuecs.tables.js");

// A question from code comes with no markup.
expose("controls", {
  confirm: async (...question: Parameters<Calls["confirm"]>) => (await load<Calls>(FILE)).confirm(...question),
  withdraw: async (id: string) => (await load<Calls>(FILE)).withdraw(id),
});
