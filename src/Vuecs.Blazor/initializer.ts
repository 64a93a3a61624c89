/** The JS initializer: Blazor loads it on every page, before any component becomes interactive. The features need the layers. */
import "./Infrastructure/Layers/stack";
import "./Infrastructure/Focus/keeper";
import "./Infrastructure/Focus/page-loads";
import "./Appearance/theme-change";
import "./Appearance/watch";
import "./Controls/Browser/load";
import "./Forms/Browser/forms";
import "./Infrastructure/links";
import "./Navigation/navigation";
import { load } from "./Infrastructure/on-demand";
import { expose } from "./Infrastructure/page";
import { noteCircuitClosed, noteInteractive } from "./Toasts/Browser/toasts";

interface Blazor {
  registerCustomEventType(name: string, options: { createEventArgs(event: CustomEvent): unknown }): void;
}

type LostEdits = typeof import("./lost-edits");

// Only a circuit can lose edits, so only a circuit asks for this script.
expose("edits", {
  async connect(...line: Parameters<LostEdits["connect"]>): Promise<void> {
    const script = await load<LostEdits>("vuecs.lost-edits.js");
    script.connect(...line);
  },
});

// The head script is absent only where <VuecsHead /> is. A WebAssembly app renders that late, hence the wait.
function checkHead(): void {
  if (!window.Vuecs?.appearance && !document.querySelector("[data-vc-provider]")) {
    console.warn("Vuecs: the page has none of our styles. Put <VuecsHead /> inside <head> in App.razor.");
  }
}

// The scripts that load on demand hear of it by the event.
function onCircuitClosed(): void {
  noteCircuitClosed();
  dispatchEvent(new Event("vccircuitclosed"));
}

export function beforeServerStart(options: { circuitHandlers?: object[] }): void {
  options.circuitHandlers?.push({ onCircuitClosed });
}

let started = false;

// A Web App calls this and then one of the two below. The scripts of the other kinds of app call only one of the three.
export function afterStarted(blazor: Blazor): void {
  if (started) return;
  started = true;
  blazor.registerCustomEventType("vctoast", { createEventArgs: (event) => event.detail });
  setTimeout(checkHead, 2000);
}

export function afterServerStarted(blazor: Blazor): void {
  afterStarted(blazor);
  noteInteractive();
}

export { afterServerStarted as afterWebAssemblyStarted, afterStarted as afterWebStarted };
