/** Other libraries' inputs do not know their help, their messages or their rules. */
import { all, onPageChange, setAttribute } from "../../Infrastructure/page";
import { named } from "./controls";

onPageChange(() => {
  for (const list of all("[data-vc-for]")) {
    const { vcFor, vcHelp, vcAriaRequired } = list.dataset;
    const control = named(list, vcFor);
    if (!control) {
      continue;
    }
    const ids = [...(control.getAttribute("aria-describedby")?.split(" ") ?? []), vcHelp, list.textContent && list.id];
    setAttribute(control, "aria-describedby", [...new Set(ids)].filter(Boolean).join(" ") || null);

    // A radio button cannot be required by itself.
    if (vcAriaRequired && control.type !== "radio") {
      setAttribute(control, "aria-required", vcAriaRequired);
    }
  }
}, ["aria-describedby", "aria-required"]);
