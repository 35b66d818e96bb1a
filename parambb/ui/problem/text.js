// The text editor: a text area with line numbers, and a band behind the line that an error names.
import { el } from "../../player/web/dom.js";

export class TextView {
  constructor(changed) {
    this.numbers = el("div", { className: "pbb-edit-numbers" });
    this.band = el("div", { className: "pbb-edit-band", hidden: true });
    this.behind = el("div", { className: "pbb-edit-behind", ariaHidden: "true" }, this.numbers, this.band);
    this.area = el("textarea", {
      ariaLabel: "The problem as text",
      wrap: "off",
      spellcheck: false,
      autocapitalize: "off",
    });
    this.area.placeholder = "max 3x + 2y\nx + y <= 4.5\nx, y integer";
    this.area.onscroll = () => this.behind.style.setProperty("top", `${-this.area.scrollTop}px`);
    this.area.oninput = () => {
      this.count();
      changed(this.area.value);
    };
    this.root = el("div", { className: "pbb-edit-typing" }, this.behind, this.area);
  }

  show(text) {
    if (this.area.value !== text) this.area.value = text;
    this.count();
  }

  count() {
    const lines = this.area.value.split("\n").length;
    if (lines === this.lines) return;
    this.lines = lines;
    this.numbers.textContent = Array.from({ length: lines }, (_, i) => i + 1).join("\n");
    this.root.style.setProperty("--digits", Math.max(2, String(lines).length));
  }

  // In a table as text, a cell's row is its line.
  mark(error) {
    this.line = error?.line ?? Number(error?.cell?.match(/\d+/)[0] ?? 0);
    this.band.hidden = !this.line;
    this.band.style.setProperty("--line", this.line);
  }

  goToMark() {
    if (!this.line) return;
    const end = this.area.value.split("\n", this.line).join("\n").length;
    this.area.setSelectionRange(end, end);
    this.area.focus();
    this.area.scrollTop = this.band.offsetTop - this.area.clientHeight / 2;
  }
}
