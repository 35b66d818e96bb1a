// The button "Start afresh", and its menu of one example for each notation.
import { button, el } from "../../player/web/dom.js";

export class ExampleMenu {
  constructor(chosen) {
    this.chosen = chosen;
    this.list = el("div", { className: "pbb-edit-examples", popover: "auto" });
    this.opener = button("Start afresh", () => this.place(), {
      className: "pbb-edit-opener",
      title: "Start from an example in any notation",
      popoverTargetElement: this.list,
    });
  }

  fill(examples) {
    if (this.list.hasChildNodes()) return;
    const choose = (text) => {
      this.list.hidePopover();
      this.chosen(text);
    };
    this.list.append(
      ...examples.map(({ name, text }) => el("button", { type: "button", onclick: () => choose(text) }, name)),
    );
  }

  place() {
    const { left, bottom } = this.opener.getBoundingClientRect();
    Object.assign(this.list.style, { left: `${left}px`, top: `${bottom + 4}px` });
  }
}
