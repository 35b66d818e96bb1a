// The problem, always in view, and what the current rectangle adds. A long one shows the rows that matter now.
import { button, el, setHtml, update } from "./dom.js";

const SIZES = [1.25, 1.125]; // em, for a problem that has room for them without breaking more of its lines
const ADDS = 4.6; // em that are kept for what a rectangle adds
const LINE = 1.35; // em, about, for a line of a formula
const LEAST_ROWS = 3;

export const paragraphs = (lines) => lines.map((line) => `<p>${line}</p>`).join("");

/** @param {FormulaData} formula */
function formulaLine({ full, short, note }, show, shortened) {
  const name = note && el("span", { className: "pbb-note", innerHTML: show(note) });
  return el("p", { className: "pbb-math" }, el("span", { innerHTML: show(shortened ? short : full) }), " ", name);
}

/** @param {StatementData} statement */
export function statementLines({ objective, rows, domains, glosses }, show, shortened = false) {
  const plain = (html) => formulaLine({ full: html, short: html, note: "" }, show, false);
  return {
    objective: formulaLine(objective, show, shortened),
    rows: rows.map((row) => formulaLine(row, show, shortened)),
    rest: [...domains.map(plain), ...(glosses ? [el("p", { className: "pbb-quiet", innerHTML: show(glosses) })] : [])],
  };
}

export class ProblemColumn {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    const open = () => player.menu.toggle("problem");
    this.more = button("", null, { className: "pbb-more", "aria-haspopup": "dialog" });
    this.heading = el("div", { className: "pbb-heading" }, el("b", {}, "The problem"), this.more);
    this.lines = el("div");
    this.statement = el("div", { className: "pbb-stated" }, this.heading, this.lines);
    this.statement.onclick = () => this.more.hidden || open();
    this.block = el("div", { className: "pbb-block" });
    this.element = el("div", { className: "pbb-problem", "data-part": "problem" }, this.statement, this.block);
    // The pseudocode and the sentence may take more or less of the column from one step to the next.
    new ResizeObserver(() => {
      if (this.element.clientHeight === this.height) return;
      this.measuredFor = null;
      player.redraw();
    }).observe(this.element);
  }

  /** @param {Display} display */
  draw(step, display) {
    const { playback, picked } = this.player;
    if (!playback.statement) return;
    const node = playback.nodes?.[picked ?? playback.steps[step]?.node];
    const cuts = node?.adds.map((cut) => `<var>${cut}</var>`).join(",&ensp;");
    const adds = cuts ? [`<b>${node.name} adds</b>`, `<span class="pbb-adds">${cuts}</span>`] : [];
    const mattering = node?.rows ?? playback.rows?.[step] ?? [];
    const isNew = playback !== this.playback || display.key !== this.measuredFor;
    const shownKey = [adds, mattering].join();
    if (!isNew && shownKey === this.shownKey) return;
    this.shownKey = shownKey;
    /** @type {PlaybackData} */
    this.playback = playback;
    this.measuredFor = display.key;
    if (isNew) this.measure(display);
    setHtml(this.block, display.show(paragraphs([...adds, ...this.blockLines])));
    // The usual case needs no measuring, which would make the browser lay the page out once more.
    this.choose(this.isRoomy && (node?.adds.length ?? 0) < 3 ? Infinity : this.freeHeight(), mattering);
  }

  freeHeight() {
    return this.element.clientHeight - this.block.offsetHeight - this.heading.offsetHeight;
  }

  // Finds the largest size at which it all fits. If there is none, long sums are shortened.
  /** @param {Display} display */
  measure(display) {
    const { statement, block, nodes } = this.playback;
    setHtml(this.block, display.show(paragraphs(block)));
    this.height = this.element.clientHeight;
    const room = this.freeHeight() - (nodes ? ADDS * 16 * display.zoom : 0);
    const setting = this.settings(display);
    const usual = setting(1, false);
    const suits = ({ height, breaks }) => height <= room && breaks <= usual.breaks;
    const hasLongSums = [statement.objective, ...statement.rows].some(({ full, short }) => full !== short);
    const size = (suits(usual) && SIZES.find((size) => suits(setting(size, false)))) || 1;
    this.isShortened = !suits(usual) && hasLongSums;
    const chosen = setting(size, this.isShortened);
    this.isRoomy = chosen.height <= room;
    this.heights = chosen.heights;
    this.set(chosen.parts, size);
    this.fitBlock(display.show);
  }

  // Measures the lines at a size. The column's height changes from step to step, and that does not change them.
  /** @param {Display} display */
  settings({ show, zoom, key }) {
    const { statement } = this.playback;
    const knownFor = JSON.stringify([statement, key, this.element.clientWidth]);
    if (knownFor !== this.knownFor) this.known = {};
    this.knownFor = knownFor;
    const measured = (size, shortened) => {
      this.set(statementLines(statement, show, shortened), size);
      const { objective, rows, rest } = this.parts;
      const heights = new Map([objective, ...rows, ...rest].map((line) => [line, line.getBoundingClientRect().height]));
      const broken = (line) => Math.round(heights.get(line) / (LINE * size * 16 * zoom)) - 1;
      const breaks = [objective, ...rows].reduce((sum, line) => sum + broken(line), 0);
      return { parts: this.parts, heights, height: this.lines.offsetHeight, breaks };
    };
    return (size, shortened) => (this.known[`${size} ${shortened}`] ??= measured(size, shortened));
  }

  set(parts, size) {
    if (parts === this.parts) return;
    this.parts = parts;
    this.element.style.setProperty("--pbb-math", String(size));
    this.lines.replaceChildren(parts.objective, ...parts.rows, ...parts.rest);
  }

  // In a small frame, the lines under the problem give way to its first rows.
  fitBlock(show) {
    const { block } = this.playback;
    const { objective, rows, rest } = this.parts;
    const needed = [objective, ...rows.slice(0, LEAST_ROWS), ...rest.slice(0, 1)];
    const height = needed.reduce((sum, line) => sum + this.heights.get(line), 0);
    this.blockLines = [...block];
    while (this.blockLines.length > 1 && this.freeHeight() < height) {
      this.blockLines.pop();
      setHtml(this.block, show(paragraphs(this.blockLines)));
    }
    this.isShortened ||= this.blockLines.length < block.length;
  }

  // Shows as many lines as there is room for, the most useful first.
  choose(room, mattering) {
    const { objective, rows, rest } = this.parts;
    const first = mattering.map((row) => rows[row]);
    const shown = new Set([objective]);
    let left = room - this.heights.get(objective);
    for (const line of [...first, ...rest.slice(0, 1), ...rows, ...rest]) {
      if (shown.has(line) || this.heights.get(line) > left) continue;
      shown.add(line);
      left -= this.heights.get(line);
    }
    for (const line of this.heights.keys()) update(line, { hidden: !shown.has(line) });
    const missing = rows.filter((row) => !shown.has(row)).length;
    const isWhole = shown.size === this.heights.size && !this.isShortened;
    const textContent = missing ? `${missing} more ${missing > 1 ? "rows" : "row"} ▸` : "In full ▸";
    update(this.more, { hidden: isWhole, textContent });
    this.statement.classList.toggle("pbb-shortened", !isWhole);
  }
}
