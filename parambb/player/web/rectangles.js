// The table of rectangles. Only the rows near the current one are in the page, so a long search costs no more.
import { button, el, setHtml, update } from "./dom.js";

const NEAR_ROWS = 20; // on each side of the current one
const MORE_ROWS = 200; // that a click adds
const COLUMN_NAMES = ["", "from", "bound", "LP point", "fate"];

export class RectangleTable {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.rows = player.playback.rectangles ?? [];
    this.shown = new Map(); // <tr> by the rectangle's number
    this.range = [0, 0];
    this.body = el("tbody");
    this.earlier = button("", () => this.widen(-MORE_ROWS, 0));
    this.later = button("", () => this.widen(0, MORE_ROWS));
    this.none = el("p", { textContent: "No rectangle has a bound yet." });
    const head = el("thead", {}, el("tr", {}, ...COLUMN_NAMES.map((name) => el("th", { textContent: name }))));
    const table = el("table", {}, head, this.body);
    const properties = { className: "pbb-rectangles", tabIndex: 0, role: "group", "aria-label": "The rectangles" };
    this.element = el("div", properties, this.earlier, table, this.later, this.none);
  }

  widen(before, after) {
    this.range = [Math.max(0, this.range[0] + before), this.range[1] + after];
    this.player.redraw();
  }

  fateAt(number, step) {
    return this.rows[number].fates.findLast(([since]) => since <= step);
  }

  /** @param {Display} display */
  draw(step, display, picked) {
    const found = this.rows.findLastIndex(({ fates }) => fates[0][0] <= step) + 1;
    const moved = step !== this.step;
    this.step = step;
    const current = moved ? this.currentRow(step, found) : -1;
    if (moved) this.centre(Math.max(0, current));
    const [first, end] = [this.range[0], Math.min(found, this.range[1])];
    this.fill(first, end, step, display, picked);
    update(this.earlier, { hidden: !first, textContent: `▴ ${first} earlier` });
    update(this.later, { hidden: end >= found, textContent: `▾ ${found - end} later` });
    update(this.none, { hidden: found > 0 });
    if (moved) this.reveal(this.shown.get(current));
  }

  // The last that the step is about. Failing that, the best at the end, and the newest before it.
  currentRow(step, found) {
    const last = (test) => this.rows.findLastIndex((_, number) => number < found && test(this.fateAt(number, step)));
    const best = () => (this.player.isLast ? last(([, state]) => state === "best") : -1);
    return [last(([, , current]) => current), best()].find((number) => number >= 0) ?? found - 1;
  }

  centre(number) {
    const [first, end] = this.range;
    if (first <= Math.max(0, number - 2) && number + 2 < end && end - first <= 2 * NEAR_ROWS) return;
    const start = Math.max(0, number - NEAR_ROWS);
    this.range = [start, start + 2 * NEAR_ROWS];
  }

  /** @param {Display} display */
  fill(first, end, step, display, picked) {
    const shown = new Map();
    for (let number = first; number < end; number++) {
      const row = this.shown.get(number) ?? el("tr", { onclick: () => this.player.clicked(number) });
      const [, state, current, fate] = this.fateAt(number, step);
      const [name, ...cells] = [...this.rows[number].cells, fate].map((html) => display.show(html));
      setHtml(row, `<th scope="row">${name}</th>${cells.map((cell) => `<td>${cell}</td>`).join("")}`);
      update(row, { className: `pbb-${state}${picked === number ? " pbb-picked" : ""}`, ariaCurrent: String(current) });
      shown.set(number, row);
    }
    if (shown.size !== this.shown.size || !this.shown.has(first) || !this.shown.has(end - 1)) {
      this.body.replaceChildren(...shown.values());
    }
    this.shown = shown;
  }

  // Scrolls the table alone: scrollIntoView would move the page round an embedded player too.
  reveal(row) {
    if (!row) return;
    const [own, box] = [row, this.element].map((element) => element.getBoundingClientRect());
    if (own.top < box.top + 2.5 * own.height || own.bottom > box.bottom) {
      this.element.scrollTop += own.top - box.top - box.height / 2;
    }
  }
}
