// Algorithm 1's tables, a page at a time: "Why there" and the simplex tableaux.
import { button, el, refill } from "./dom.js";

class Tables {
  /** @param {ThePlayer} player @param {TablesData} data */
  constructor(player, data, className) {
    this.player = player;
    this.data = data;
    this.page = 0;
    this.element = el("div", { className: `pbb-tables ${className}` });
  }

  // While the next step is asked about, its data stand in for this step's, without its answers.
  pagesAt(step) {
    const { asking } = this.player;
    const asked = asking ? this.data.steps[asking.step].asked : null;
    if (asked !== null) return { pages: [asked], opening: 0 };
    return this.data.steps[Math.max(0, step)];
  }

  /** @param {Display} display */
  draw(step, display) {
    const { pages, opening } = this.pagesAt(step);
    if (String(pages) !== this.pages) this.page = opening;
    this.pages = String(pages);
    const drawn = [this.pages, this.page, display.key].join();
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    const table = this.data.tables[pages[this.page]];
    const caption = el("p", { innerHTML: display.show(table.caption) });
    const note = el("p", { className: "pbb-quiet", innerHTML: display.show(table.note) }, this.sampleLink(table));
    const top = el("div", { className: "pbb-tables-caption" }, pages.length > 1 && this.pager(pages.length), caption);
    refill(this.element, top, table.cells.length > 0 && tableGrid(table, display), note);
    this.fit();
  }

  // Larger text where there is room for it, and broken lines where there is too little.
  fit() {
    const { element } = this;
    const fits = () => element.scrollWidth <= element.clientWidth && element.scrollHeight <= element.clientHeight;
    for (const size of ["roomy", "usual", "low", "narrow"]) {
      element.dataset.fit = size;
      if (fits()) return;
    }
  }

  // It opens beside the viewer's own problem. A file has no samples to open.
  /** @param {TableData} table */
  sampleLink({ sample }) {
    if (!sample) return null;
    const [stem, title] = sample;
    if (!this.player.host.request) return ` the sample “${title}” shows how.`;
    return el(
      "a",
      { href: `Algorithm_1?problem=${stem}`, target: "_blank", className: "pbb-sample" },
      `see “${title}”`,
    );
  }

  pager(count) {
    const turn = (label, by, name) => {
      const go = () => {
        this.page = (this.page + by + count) % count;
        this.player.redraw();
      };
      return button(label, go, { "aria-label": name });
    };
    const [previous, next] = [turn("◂", -1, "Previous table"), turn("▸", 1, "Next table")];
    return el("span", { className: "pbb-pager" }, previous, `${this.page + 1}/${count}`, next);
  }
}

/** @param {TableData} table @param {Display} display */
function tableGrid({ cells, marked_rows, marked_columns, pivots, ruled }, display) {
  const cell = (html, row, column) => {
    const isPivot = pivots.some(([down, across]) => down === row && across === column);
    const isMarked = marked_rows.includes(row) || marked_columns.includes(column);
    const className = isPivot ? "pbb-pivot" : isMarked ? "pbb-marked" : "";
    return el(row && column ? "td" : "th", { innerHTML: display.show(html), className });
  };
  const line = (texts, row) => {
    const className = `${ruled.includes(row) ? "pbb-ruled" : ""} ${marked_rows.includes(row) ? "pbb-marked-row" : ""}`;
    return el("tr", { className }, ...texts.map((html, k) => cell(html, row, k)));
  };
  return el("table", {}, ...cells.map(line));
}

export class WhyThere extends Tables {
  /** @param {ThePlayer} player */
  constructor(player) {
    super(player, player.playback.why, "pbb-why");
  }
}

export class Tableau extends Tables {
  /** @param {ThePlayer} player */
  constructor(player) {
    super(player, player.playback.tableau, "pbb-tableau");
  }
}
