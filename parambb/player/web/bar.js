// The controls along the bottom.
import { button, el, update } from "./dom.js";
import { changeSettings, settings, toggleFullScreen } from "./settings.js";

export class Bar {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    const named = (name) => ({ title: name, "aria-label": name });
    const extra = { className: "pbb-extra" };
    this.play = button("Play", () => player.togglePlay(), { className: "pbb-extra pbb-play" });
    this.scrubber = el("input", {
      type: "range",
      min: 0,
      "aria-label": "Step",
      oninput: (event) => player.goTo(Number(event.target.value)),
    });
    this.count = el("span", { className: "pbb-count" });
    this.ask = button("Ask first", () => changeSettings({ ask: !settings.ask }), extra);
    this.element = el(
      "div",
      { className: "pbb-bar" },
      button("|◂", () => player.goTo(0), named("First")),
      button("◂ Back", () => player.back()),
      button("Next ▸", () => player.forward(), { className: "pbb-primary" }),
      button("▸|", () => player.goTo(Infinity), named("Last")),
      this.play,
      this.scrubber,
      this.count,
      this.ask,
      document.fullscreenEnabled && button("Full screen", toggleFullScreen, extra),
      button("More", () => player.menu.toggle("more"), {
        ...extra,
        title: "Speed, settings, saving and keys",
        "aria-haspopup": "dialog",
      }),
    );
  }

  draw() {
    const { playback, step, timer } = this.player;
    const total = String(playback.steps.length);
    update(this.play, { textContent: timer ? "Pause" : "Play" });
    update(this.scrubber, {
      max: String(playback.steps.length - 1),
      value: String(step),
      ariaValueText: `${step + 1} of ${total}`,
    });
    this.scrubber.style.setProperty("--pbb-done", String(step / Math.max(1, playback.steps.length - 1)));
    update(this.count, { textContent: `${step + 1} / ${total}` });
    update(this.count.style, { minWidth: `${2 * total.length + 2}ch` });
    update(this.ask, { ariaPressed: String(settings.ask) });
  }
}
