// The row of figures. Within a panel they are stacked, or take turns behind tabs.
import { button, el, setHtml, update } from "./dom.js";
import { Figure } from "./figure.js";
import { htmlNumbers } from "./numbers.js";
import { Tableau } from "./tableau.js";

const hasWebGl = () => Boolean(document.createElement("canvas").getContext("webgl"));

export class Panels {
  constructor(player) {
    this.player = player;
    this.slots = []; // {name, views, tabs}: each shows one of its views at a time
    const { panels, tables } = player.playback;
    const columns = panels.map((panel) => {
      const views = panel.scenes
        .filter((scene) => !scene.layout.scene || hasWebGl())
        .map((scene) => new Figure(scene, player));
      if (tables && panel === panels.at(-1)) views.push(new Tableau(tables, player));
      const slots = (panel.stacked ? views.map((view) => [view]) : [views]).map((group) => this.slot(group));
      const column = el("div", { className: "pbb-panel" }, ...slots);
      column.style.flexGrow = panel.scenes[0].size[0];
      return column;
    });
    this.element = el("div", { className: "pbb-panels", hidden: !columns.length }, ...columns);
  }

  slot(views) {
    const name = views[0].scene.key;
    const choose = (index) => () => {
      this.player.tabs[name] = index;
      this.player.redraw();
    };
    const tabs = views.map((_, index) => (views.length > 1 ? button("", choose(index), { role: "tab" }) : el("span")));
    this.slots.push({ name, views, tabs });
    const heading = el("div", { className: "pbb-tabs", role: views.length > 1 ? "tablist" : "none" }, ...tabs);
    return el("div", { className: "pbb-slot" }, heading, ...views.map((view) => view.element));
  }

  shownIn({ name, views }) {
    return views[(this.player.tabs[name] ?? 0) % views.length];
  }

  get figures() {
    return this.slots.map((slot) => this.shownIn(slot)).filter((view) => view instanceof Figure);
  }

  turnTabs() {
    for (const { name } of this.slots) this.player.tabs[name] = (this.player.tabs[name] ?? 0) + 1;
  }

  draw(step, look, picked) {
    for (const slot of this.slots) {
      slot.views.forEach((view, index) => {
        const tab = slot.tabs[index];
        const shown = view === this.shownIn(slot);
        setHtml(tab, htmlNumbers(view.title(step), look.decimals));
        if (slot.views.length > 1) update(tab, { ariaSelected: String(shown) });
        update(view.element, { hidden: !shown, ariaLabel: tab.textContent });
      });
    }
    return Promise.all(this.slots.map((slot) => this.shownIn(slot).draw(step, look, picked)));
  }

  destroy() {
    for (const view of this.slots.flatMap((slot) => slot.views)) view.destroy();
  }
}
