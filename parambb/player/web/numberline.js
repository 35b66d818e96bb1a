// The gap beside the sentence: the stretch of a number line in which the optimum can still lie.
import { el, setHtml } from "./dom.js";

const END_SIGNS = { best: "★", bound: "◆", none: "" };

export class NumberLine {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.lines = player.playback.number_lines ?? [];
    this.element = el("div", { className: "pbb-number-line", "data-figure": "number-line" });
  }

  /** @param {Display} display */
  draw(step, display) {
    const line = this.lines.findLast(({ since }) => since <= Math.max(0, step));
    if (line === this.drawn?.line && display.key === this.drawn.key) return;
    this.drawn = { line, key: display.key };
    const percent = (share) => `${100 * share}%`;
    const [from, to] = [line.ends[0]?.[1] ?? 0, line.ends.at(-1)?.[1] ?? 0];
    const signs = line.ends.map(
      ([kind, at]) => `<b class="pbb-${kind}" style="left:${percent(at)}">${END_SIGNS[kind]}</b>`,
    );
    const stretch = `<i style="left:${percent(from)};width:${percent(to - from)}"></i>`;
    // Each label is centred under its sign, until the spaces between them have shrunk to nothing.
    const space = (share, labels) => `<u style="flex-basis:calc(${percent(share)} - ${labels * 1.8}em)"></u>`;
    const words = line.ends.map(([kind, , html]) => `<span class="pbb-${kind}">${display.show(html)}</span>`);
    const labels = space(from, 1) + words.join(space(to - from, 2)) + space(1 - to, 1);
    setHtml(
      this.element,
      `<p>${display.show(line.title)}</p><div aria-hidden="true">${stretch}${signs.join("")}</div><p>${labels}</p>`,
    );
  }
}
