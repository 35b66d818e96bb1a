// The controls along the bottom.
import { button, el, update } from "./dom.js";
import { changeSettings, settings, toggleFullScreen } from "./settings.js";

const SPEEDS = [0.5, 1, 2, 5, 20];

export class Bar {
  constructor(player) {
    this.player = player;
    const named = (name) => ({ title: name, "aria-label": name });
    const extra = { className: "pbb-extra" };
    this.jump = button("▸▸", () => player.jump(1), extra);
    this.play = button("Play", () => player.togglePlay(), { className: "pbb-extra pbb-play" });
    const speeds = SPEEDS.map((value) => el("option", { value }, `${value}×`));
    const setSpeed = (event) => changeSettings({ speed: Number(event.target.value) });
    this.speed = el("select", { ...extra, ...named("Speed"), onchange: setSpeed }, ...speeds);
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
      this.jump,
      button("▸|", () => player.goTo(Infinity), named("Last")),
      this.play,
      this.speed,
      this.scrubber,
      this.count,
      this.ask,
      document.fullscreenEnabled && button("Full screen", toggleFullScreen, extra),
      button("More", () => player.menu.toggle("more"), {
        ...extra,
        title: "Settings, saving and keys",
        "aria-haspopup": "dialog",
      }),
    );
  }

  draw() {
    const { playback, step, timer } = this.player;
    const total = String(playback.steps.length);
    const jump = playback.nodes ? "Next step k" : "Next breakpoint";
    update(this.jump, { title: jump, ariaLabel: jump });
    update(this.play, { textContent: timer ? "Pause" : "Play" });
    update(this.speed, { value: String(settings.speed) });
    update(this.scrubber, { max: String(total - 1), value: String(step), ariaValueText: `${step + 1} of ${total}` });
    update(this.count, { textContent: `${step + 1} / ${total}` });
    update(this.count.style, { minWidth: `${2 * total.length + 2}ch` });
    update(this.ask, { ariaPressed: String(settings.ask) });
  }
}
