// The pseudocode, with the current line marked.
import { el, setHtml, update } from "./dom.js";

export class Listing {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.element = el("ol", { className: "pbb-listing", "aria-label": "Pseudocode" });
  }

  /** @param {number} step @param {Display} display */
  draw(step, { show }) {
    const { steps, listings } = this.player.playback;
    const { listing, line } = steps[Math.max(0, step)];
    const item = (html) => `<li class="${html.startsWith(" ") ? "pbb-case" : ""}">${show(html)}</li>`;
    setHtml(this.element, listings[listing].map(item).join(""));
    for (const [index, child] of [...this.element.children].entries()) {
      update(child, { ariaCurrent: index === line ? "step" : null });
    }
  }
}
