/** Places a popup beside its wrapper. One anchor name serves them all, since each wrapper keeps it to itself. */

const sides = {
  bottom: ["block", "end"],
  top: ["block", "start"],
  start: ["inline", "start"],
  end: ["inline", "end"],
};

function rules(side) {
  const [axis, edge] = sides[side];
  const across = axis === "block" ? "inline" : "block";
  const spans = { center: "span-all", start: `span-self-${across}-end`, end: `span-self-${across}-start` };
  const areas = Object.entries(spans).map(
    ([align, span]) =>
      `:where([data-vc-popup][data-side="${side}"][data-align="${align}"]) { --vc-area: self-${axis}-${edge} ${span}; }`,
  );
  return `:where([data-vc-popup][data-side="${side}"]) { margin-${axis}: 4px; }\n${areas.join("\n")}`;
}

// WebKit hangs when something around an anchored element is hidden, so a popup is anchored only while it can be seen.
// A browser need try only five fallbacks. The last two let a popup that fits nowhere scroll below or above its trigger.
const anchored = (popup) => `:where(${popup}:not(:is(dialog:not([open]), [hidden]:not(:target)) *)) {
  position-anchor: --vc-anchor;
  position-area: var(--vc-area);
  position-try-fallbacks: flip-block, flip-inline, flip-block flip-inline, var(--vc-last-places, --vc-below, --vc-above);
}`;

export default `
:where([data-vc-popup]) {
  position: fixed;
  inset: 0;
  width: max-content;
  max-width: calc(100vw - 1rem);
  max-height: calc(100dvh - 1rem);
  margin: auto;
  overflow: auto;
}

@supports (anchor-scope: all) and (position-area: self-block-end) {
  :where([data-vc-anchor]) { anchor-name: --vc-anchor; anchor-scope: --vc-anchor; }
  :where([data-vc-popup]) { inset: auto; margin: 0; }
  ${anchored("[data-vc-popup]:popover-open")}
  @media (scripting: none) { ${anchored("[data-vc-tooltip]:is(:hover, :has(:focus-visible)) > [data-vc-popup]")} }
  ${Object.keys(sides).map(rules).join("\n")}
}

/* A tooltip does not scroll, so it needs no least height. */
:where([role="tooltip"][data-vc-popup]) { --vc-last-places: --vc-tip-below, --vc-above; }

@position-try --vc-tip-below {
  position-area: self-block-end span-all;
  margin: 4px 0;
}

@position-try --vc-below {
  position-area: self-block-end span-all;
  margin: 4px 0;
  min-height: min(6rem, 30dvh);
  max-height: calc(100% - 8px);
}

@position-try --vc-above {
  position-area: self-block-start span-all;
  margin: 4px 0;
  max-height: calc(100% - 8px);
}
`;
