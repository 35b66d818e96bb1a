// The simplex tableaux of a step, one pivot to a page. It takes turns with a figure, and is used like one.
import { button, el, refill } from "./dom.js";
import { htmlNumbers } from "./numbers.js";

export class Tableau {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.page = 0;
    this.element = el("div", { className: "pbb-tableau" });
  }

  draw(step, display) {
    if (step !== this.step) this.page = 0;
    this.step = step;
    const pages = this.player.playback.tables[step] ?? [];
    const table = pages[this.page];
    const words = (tag, html, className = "") => el(tag, { innerHTML: htmlNumbers(html, display.decimals), className });
    if (!table) return refill(this.element, words("p", "No tableau yet: it comes once <var>Q₁</var> has a solution."));

    const cell = (html, row, column) => {
      const marked = Number(row === table.row) + Number(column === table.column);
      return words(row && column ? "td" : "th", html, ["", "pbb-crossed", "pbb-pivot"][marked]);
    };
    const rows = table.cells.map((cells, row) =>
      el(
        "tr",
        { className: row === 1 || row === table.basics + 1 || row === table.basics + 3 ? "pbb-ruled" : "" },
        ...cells.map((html, column) => cell(html, row, column)),
      ),
    );
    const turn = (label, by, name) => {
      const go = () => {
        this.page = (this.page + by + pages.length) % pages.length;
        this.player.redraw();
      };
      return button(label, go, { "aria-label": name });
    };
    const pager =
      pages.length > 1 &&
      el(
        "span",
        { className: "pbb-pager" },
        turn("◂", -1, "Previous pivot"),
        `${this.page + 1} / ${pages.length}`,
        turn("▸", 1, "Next pivot"),
      );
    const caption = el("div", { className: "pbb-tableau-caption" }, words("p", table.caption), pager);
    const grid = el("table", {}, ...rows);
    refill(this.element, caption, grid, words("p", table.key, "pbb-quiet"));
    const fit = this.element.clientWidth / grid.offsetWidth;
    if (fit < 1) grid.style.fontSize = `${0.97 * fit}em`; // rather than hide the pivot
    return null;
  }
}
