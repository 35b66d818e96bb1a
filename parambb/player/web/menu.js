// The sheet that opens over the player: settings and saving, the list of keys, or a long problem in full.
import { copyRow } from "./copying.js";
import { button, download, el, refill } from "./dom.js";
import { KEYS } from "./keys.js";
import { paragraphs, statementLines } from "./problem.js";
import { isFramed } from "./room.js";
import { changeSettings, resizeText, settings } from "./settings.js";

const SPEEDS = [0.5, 1, 2, 5, 20];
const SHEETS = { more: "More", keys: "Keys", problem: "The problem" };

export class Menu {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.open = null;
    this.element = el("div", { className: "pbb-menu", role: "dialog", hidden: true });
  }

  /** @param {keyof SHEETS} sheet */
  toggle(sheet) {
    this.open = this.open === sheet ? null : sheet;
    this.player.redraw();
  }

  /** @param {Display} display */
  draw(display) {
    if (this.element.hidden !== !this.open) this.element.hidden = !this.open;
    if (!this.open) return;
    Object.assign(this.element, { ariaLabel: SHEETS[this.open], className: `pbb-menu pbb-sheet-${this.open}` });
    const close = button("Close", () => this.toggle(this.open));
    if (this.open === "more") refill(this.element, ...this.more(display, close));
    else if (this.open === "keys") refill(this.element, this.keys(), close);
    else refill(this.element, ...this.problem(display, close));
  }

  /** @param {Display} display */
  problem({ show }, close) {
    const { statement, block } = this.player.playback;
    const { objective, rows, rest } = statementLines(statement, show);
    const below = el("div", { className: "pbb-block", innerHTML: show(paragraphs(block)) });
    return [
      el("div", { className: "pbb-heading" }, el("b", {}, "The problem"), close),
      objective,
      ...rows,
      ...rest,
      below,
    ];
  }

  keys() {
    const entries = KEYS.flatMap(([what, shown]) => [el("dt", {}, el("kbd", {}, shown)), el("dd", {}, what)]);
    const mouse = "Drag in a picture to zoom; double-click to see all of it again.";
    return el("div", {}, el("dl", {}, ...entries), el("p", { className: "pbb-quiet" }, mouse));
  }

  /** @param {Display} display */
  more(display, close) {
    const { player } = this;
    const row = (innerHTML, ...controls) => el("div", { className: "pbb-row" }, el("span", { innerHTML }), ...controls);
    const option = (label, on, choose) => button(label, () => on || choose(), { "aria-pressed": on });
    const numbers = (label, decimals) =>
      option(label, settings.decimals === decimals, () => changeSettings({ decimals }));
    const theme = (label) => option(label, display.theme === label.toLowerCase(), () => player.toggleTheme());
    const speed = (value) => option(`${value}×`, settings.speed === value, () => changeSettings({ speed: value }));
    const landmark = player.playback.nodes ? "step k" : "breakpoint";
    const saves = player.panels.figures
      .filter((figure) => figure.drawn)
      .map((figure) => {
        const save = (format) =>
          button(format.toUpperCase(), () => figure.save(format, player.step, display), {
            "aria-label": `Save ${figure.scene.key} as ${format}`,
          });
        return row(display.show(figure.title(player.step)), save("svg"), save("png"));
      });
    const saveCsv = () =>
      download("rectangles.csv", URL.createObjectURL(new Blob(["\ufeff", player.playback.csv], { type: "text/csv" })));
    return [
      row("Speed of Play", ...SPEEDS.map(speed)),
      row(
        "Jump to the",
        button(`Next ${landmark}`, () => player.jump(1)),
      ),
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
      player.host.snippet && !isFramed && copyRow("Embed this file", "Copy &lt;iframe&gt;", player.host.snippet),
      el("hr"),
      row(
        "",
        button("Keys", () => this.toggle("keys")),
        close,
      ),
    ];
  }
}
