// The row of pictures. Each panel shows one of its tabs; where room is short, one panel holds them all.
import { button, el, setHtml, update } from "./dom.js";
import { Figure } from "./figure.js";
import { VIEWS } from "./views.js";

// A figure, several figures stacked on one axis, or an HTML view.
class Tab {
  /** @param {TabData} data @param {ThePlayer} player */
  constructor({ key, title, scenes }, player) {
    this.key = key;
    this.ownTitle = title;
    this.figures = scenes.map((scene) => new Figure(scene, player, scenes.length > 1));
    this.view = scenes.length ? null : new VIEWS[key](player);
    this.view?.element.setAttribute("data-figure", key);
    this.designed = [scenes[0]?.size[0] ?? 0, scenes.reduce((sum, scene) => sum + scene.size[1], 0)];
    this.button = button("", () => player.openTab(key), { role: "tab" });
    const parts = this.view ? [this.view] : this.figures;
    this.element = el("div", { className: "pbb-tab", role: "tabpanel" }, ...parts.map((part) => part.element));
    // Asking an element for its size makes the browser lay the page out, so that is done only after a change.
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      if (!contentRect.width || String(this.size) === String(this.measure())) return;
      this.measuredFor = null;
      player.redraw();
    });
    this.observer.observe(this.element);
  }

  measure() {
    return [this.element.clientWidth, this.element.clientHeight];
  }

  title(step) {
    return this.figures.length === 1 ? this.figures[0].title(step) : this.ownTitle;
  }

  /** @param {Display} display */
  draw(step, display, picked) {
    if (this.measuredFor !== display.key) this.size = this.measure();
    this.measuredFor = display.key;
    if (this.view) return this.view.draw(step, display, picked);
    const [width, height] = this.size;
    const room = Math.min(width / this.designed[0], height / this.designed[1]);
    const zoom = Math.max(display.leastZoom, Math.min(display.zoom, room));
    const share = (/** @type {Figure} */ { scene }) => [width, Math.floor((height * scene.size[1]) / this.designed[1])];
    return Promise.all(this.figures.map((figure) => figure.draw(step, { ...display, zoom }, picked, share(figure))));
  }

  destroy() {
    this.observer.disconnect();
    for (const figure of this.figures) figure.destroy();
  }
}

export class Panels {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.designedGroups = player.playback.panels.map((tabs) => tabs.map((tab) => new Tab(tab, player)));
    this.groups = this.designedGroups;
    this.actions = el("div", { className: "pbb-actions" });
    this.element = el("div", { className: "pbb-panels", hidden: !this.groups.length });
    this.widest = Math.max(0, ...this.groups.flat().map((tab) => tab.designed[0]));
  }

  /** @param {Display} display */
  arrange({ layout }) {
    const isMerged = layout === "single" && this.designedGroups.length > 1;
    if (isMerged === this.isMerged) return;
    this.isMerged = isMerged;
    const firsts = this.designedGroups.map((tabs) => tabs[0]);
    this.groups = isMerged ? [[...new Set([...firsts, ...this.designedGroups.flat()])]] : this.designedGroups;
    this.element.replaceChildren(...this.groups.map((tabs) => this.panel(tabs)));
    this.element.lastElementChild?.append(this.actions);
  }

  /** @param {Tab[]} tabs */
  panel(tabs) {
    const hidden = tabs.length === 1 && tabs[0].figures.length > 1;
    const heading = el("div", { className: "pbb-tabs", role: "tablist", hidden }, ...tabs.map((tab) => tab.button));
    const panel = el("div", { className: "pbb-panel" }, heading, ...tabs.map((tab) => tab.element));
    const [width, height] = tabs.find((tab) => tab.figures.length)?.designed ?? [420, 420];
    panel.style.cssText = `--pbb-across: ${width}; --pbb-down: ${height}`;
    return panel;
  }

  // Gives the figures the scenes that the playback has now.
  renew() {
    const scenes = this.player.playback.panels.flat().flatMap((tab) => tab.scenes);
    const figures = this.designedGroups.flat().flatMap((tab) => tab.figures);
    for (const [k, figure] of figures.entries()) figure.scene = scenes[k];
  }

  // In each panel, the tab that was opened last, or else its first.
  get shown() {
    const { openedTabs } = this.player;
    const age = (tab) => openedTabs.indexOf(tab.key);
    return this.groups.map((tabs) => tabs.reduce((latest, tab) => (age(tab) > age(latest) ? tab : latest)));
  }

  get figures() {
    return this.shown.flatMap((tab) => tab.figures);
  }

  // The key of the tab after the open one, in the panel at this place.
  nextTab(place) {
    const tabs = this.groups.at(place);
    return tabs?.[(tabs.indexOf(this.shown.at(place)) + 1) % tabs.length].key;
  }

  /** @param {Display} display */
  draw(step, display, picked) {
    const { shown } = this;
    for (const tab of this.groups.flat()) {
      setHtml(tab.button, display.show(tab.title(step)));
      update(tab.button, { ariaSelected: String(shown.includes(tab)) });
      update(tab.element, { hidden: !shown.includes(tab), ariaLabel: tab.button.textContent });
    }
    return Promise.all(shown.map((tab) => tab.draw(step, display, picked)));
  }

  destroy() {
    for (const tab of this.designedGroups.flat()) tab.destroy();
  }
}
