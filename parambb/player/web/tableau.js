// The simplex tableaux of a step, one pivot to a page. It takes turns with a figure, and is used like one.
import { button, el, refill } from "./dom.js";
import { htmlNumbers } from "./numbers.js";

export class Tableau {
  constructor(tables, player) {
    Object.assign(this, { tables, player, page: 0, step: null });
    this.element = el("div", { className: "pbb-tableau" });
  }

  title() {
    return "Tableau";
  }

  draw(step, look) {
    if (step !== this.step) Object.assign(this, { step, page: 0 });
    const pages = this.tables[step];
    const table = pages[this.page];
    const words = (tag, html, className = "") => el(tag, { innerHTML: htmlNumbers(html, look.decimals), className });
    if (!table) return refill(this.element, words("p", "No tableau yet: it comes once <var>Q₁</var> has a solution."));

    const cell = (html, row, column) => {
      const marked = (row === table.row) + (column === table.column);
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
    const caption = el("div", { className: "pbb-caption" }, words("p", table.caption), pager);
    const grid = el("table", {}, ...rows);
    refill(this.element, caption, grid, words("p", table.key, "pbb-quiet"));
    const fit = this.element.clientWidth / grid.offsetWidth;
    if (fit < 1) grid.style.fontSize = `${0.97 * fit}em`; // rather than hide the pivot
    return null;
  }

  destroy() {}
}
