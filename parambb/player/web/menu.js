// The sheet that opens over the player: settings, saving, and the list of keys.
import { button, download, el, refill } from "./dom.js";
import { KEYS } from "./keys.js";
import { htmlNumbers } from "./numbers.js";
import { changeSettings, resizeText, settings } from "./settings.js";

export class Menu {
  constructor(player) {
    Object.assign(this, { player, open: null });
    this.element = el("div", { className: "pbb-menu", role: "dialog", hidden: true });
  }

  toggle(sheet) {
    this.open = this.open === sheet ? null : sheet;
    this.player.redraw();
  }

  draw(look) {
    Object.assign(this.element, { hidden: !this.open, ariaLabel: this.open === "keys" ? "Keys" : "More" });
    if (!this.open) return;
    const close = button("Close", () => this.toggle(this.open));
    refill(this.element, ...(this.open === "keys" ? [this.keys(), close] : this.more(look, close)));
  }

  keys() {
    const entries = KEYS.flatMap(([what, shown]) => [el("dt", {}, el("kbd", {}, shown)), el("dd", {}, what)]);
    const mouse = "Drag in a picture to zoom; double-click to see all of it again.";
    return el("div", {}, el("dl", {}, ...entries), el("p", { className: "pbb-quiet" }, mouse));
  }

  more(look, close) {
    const { player } = this;
    const row = (innerHTML, ...controls) => el("div", { className: "pbb-row" }, el("span", { innerHTML }), ...controls);
    const option = (label, on, deed) => button(label, () => on || deed(), { "aria-pressed": on });
    const numbers = (label, decimals) =>
      option(label, settings.decimals === decimals, () => changeSettings({ decimals }));
    const theme = (label) => option(label, look.theme === label.toLowerCase(), () => player.toggleTheme());
    const saves = player.panels.figures.map((figure) => {
      const save = (format) =>
        button(format.toUpperCase(), () => figure.save(format, player.step, look), {
          "aria-label": `Save ${figure.scene.key} as ${format}`,
        });
      return row(htmlNumbers(figure.title(player.step), look.decimals), save("svg"), save("png"));
    });
    const saveCsv = () =>
      download("rectangles.csv", URL.createObjectURL(new Blob(["\ufeff", player.playback.csv], { type: "text/csv" })));
    return [
      row("Numbers", numbers("Fractions", false), numbers("Decimals", true)),
      row("Colours", theme("Light"), theme("Dark")),
      row(
        `Text size: ${Math.round(100 * settings.text)} %`,
        button("Smaller", () => resizeText(-1)),
        button("Larger", () => resizeText(1)),
      ),
      el("hr"),
      ...saves,
      player.playback.csv && row("The table of rectangles", button("CSV", saveCsv)),
      el("hr"),
      row(
        "",
        button("Keys", () => this.toggle("keys")),
        close,
      ),
    ];
  }
}
