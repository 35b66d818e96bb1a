// The grid editor. Its rows and columns are numbered as in a spreadsheet, since errors name cells that way.
import { button, el } from "../../player/web/dom.js";
import { Sheet, clipboardCells, columnName } from "./sheet.js";

const MAX_CELLS = 6000; // more fields than this make a browser crawl
const SHORT = { "<=": "≤", ">=": "≥", continuous: "cont." };

export class GridView {
  constructor(changed) {
    this.changed = changed;
    this.table = el("table", { onkeydown: (event) => this.pressed(event), onpaste: (event) => this.pasted(event) });
    this.adders = el(
      "div",
      { className: "pbb-edit-tools" },
      button("Add a variable", () => this.reshape((sheet) => sheet.addVariable())),
      button("Add a row", () => this.reshape((sheet) => sheet.addRow())),
    );
    this.root = el(
      "div",
      { className: "pbb-edit-grid" },
      el("div", { className: "pbb-edit-cells" }, this.table),
      this.adders,
    );
  }

  show(cells) {
    const sheet = new Sheet(cells);
    if (JSON.stringify(sheet.rows) === JSON.stringify(this.sheet?.rows)) return;
    this.sheet = sheet;
    this.draw();
  }

  draw() {
    const { rows, width, layout } = this.sheet;
    this.adders.hidden = rows.length * width > MAX_CELLS;
    if (this.adders.hidden)
      return this.table.replaceChildren(
        el("caption", {}, "This problem is too large for the grid. Change it as text."),
      );
    const remover = (what, remove) =>
      button("×", () => this.reshape(remove), { title: `Remove ${what}`, ariaLabel: `Remove ${what}` });
    const heads = rows[0].map((_, j) =>
      el(
        "th",
        {},
        columnName(j),
        j > 0 && j < layout.relation && layout.relation > 2
          ? remover(`column ${columnName(j)}`, (sheet) => sheet.removeColumn(j))
          : "",
      ),
    );
    const lines = rows.map((row, i) => {
      const isKept =
        i === layout.header ||
        i === layout.objective ||
        this.sheet.choices(i, 1, layout) ||
        /^(lower|upper)$/.test(row[0]);
      const isRemark = row[0].startsWith("#") && !row.slice(1).some(Boolean);
      const cells = (isRemark ? row.slice(0, 1) : row).map((_, j) =>
        el("td", { colSpan: isRemark ? width : 1 }, this.field(i, j, layout, isRemark)),
      );
      const head = el("th", {}, String(i + 1), isKept ? "" : remover(`row ${i + 1}`, (sheet) => sheet.removeRow(i)));
      return el("tr", { className: i === layout.header ? "pbb-edit-names" : "" }, head, ...cells);
    });
    this.table.replaceChildren(el("tr", {}, el("th"), ...heads), ...lines);
  }

  field(i, j, layout, isRemark) {
    const value = this.sheet.rows[i][j];
    const choices = this.sheet.choices(i, j, layout);
    const field = choices
      ? el(
          "select",
          {},
          ...[...new Set([...choices, value])].map((choice) => new Option(SHORT[choice] ?? choice, choice)),
        )
      : el("input", { spellcheck: false, autocapitalize: "off", autocomplete: "off", onfocus: () => field.select() });
    const fit = () => {
      if (!choices) field.size = isRemark ? 1 : Math.min(Math.max(field.value.length, 1), 18);
    };
    Object.assign(field, { value, ariaLabel: `Cell ${columnName(j)}${i + 1}`, place: [i, j] });
    field.oninput = () => {
      this.sheet.rows[i][j] = field.value;
      fit();
      this.changed(this.sheet.rows);
    };
    fit();
    return field;
  }

  at(i, j) {
    return this.table.rows[i + 1]?.cells[j + 1]?.querySelector("input, select");
  }

  // `change` may return the cell to go on in.
  reshape(change) {
    const place = change(this.sheet);
    this.draw();
    this.changed(this.sheet.rows);
    if (place) this.at(...place)?.focus();
  }

  pressed(event) {
    const { place, tagName } = event.target;
    const move = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!place || !move || tagName === "SELECT" || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.at(place[0] + move, place[1])?.focus();
  }

  pasted(event) {
    const { place } = document.activeElement;
    const block = clipboardCells(event.clipboardData.getData("text/plain"));
    if (!place || (block.length === 1 && block[0].length === 1)) return;
    event.preventDefault();
    this.reshape((sheet) => {
      sheet.paste(block, ...place);
      return place;
    });
  }

  mark(error) {
    this.faulty?.removeAttribute("aria-invalid");
    this.faulty = error?.cell
      ? this.table.querySelector(`[aria-label="Cell ${error.cell}"]`)
      : error?.line
        ? this.at(error.line - 1, 0)
        : null;
    this.faulty?.setAttribute("aria-invalid", "true");
  }

  goToMark() {
    this.faulty?.focus();
  }
}
