// The player: where the viewer is in a run, and what each control does to that.
//
// A press changes the state at once, and drawing catches up in the next frame, so no press is ever lost.
import { Bar } from "./bar.js";
import { Caption } from "./caption.js";
import { el, update } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { Listing } from "./listing.js";
import { Menu } from "./menu.js";
import { htmlNumbers } from "./numbers.js";
import { Panels } from "./panels.js";
import { ProblemColumn } from "./problem.js";
import { Quiz } from "./quiz.js";
import { arrange } from "./room.js";
import { changeSettings, onSettings, settings } from "./settings.js";
import { VIEWS } from "./views.js";

const SECONDS_A_STEP = 2.5;

const playbackKey = (to) => (to.use ? `${to.node ?? "H"}:${to.use}` : Object.keys(to).length ? null : "search");

export class Player {
  /** @param {Host} host */
  constructor(parent, host) {
    this.host = host;
    this.runId = "";
    this.isOpening = false; // only the opening of the run has come
    this.waiting = []; // what keys have asked for while a run loads
    this.openedTabs = []; // their keys, the latest last
    this.listeners = new AbortController();
    /** @type {import("./asking.js").Asking} */
    this.asking = null;
    /** @type {number} */
    this.picked = null;
    this.problem = new ProblemColumn(this);
    this.listing = new Listing(this);
    this.caption = new Caption(this);
    this.bar = new Bar(this);
    this.menu = new Menu(this);
    this.aside = el("div", { className: "pbb-aside" });
    this.room = el("div", { className: "pbb-room" }); // as large as the player may be, even while that stacks
    this.root = el("section", { className: "pbb", tabIndex: -1, "aria-label": "Player" }, this.room);
    this.root.player = this;
    parent.append(this.root);
    listenToKeys(this, this.listeners.signal);
    onSettings(() => this.redraw(), this.listeners.signal);
    this.observer = new ResizeObserver(() => {
      this.size = null;
      this.redraw();
    });
    this.observer.observe(this.room);
  }

  /** @param {Promise<[BundleData, any]>} arriving the bundle and Plotly. Keys pressed meanwhile are kept for them. */
  async load(arriving, step) {
    this.waiting ??= [];
    this.latest = arriving;
    const [bundle, Plotly] = await arriving;
    if (this.latest !== arriving) return;
    const problemOf = (/** @type {PlaybackData} */ playback) => playback?.statement?.objective.full;
    if (problemOf(bundle.playbacks[bundle.first]) !== problemOf(this.playback)) this.openedTabs = [];
    this.bundle = bundle;
    this.Plotly = Plotly;
    this.places = {};
    this.quiz = new Quiz(this);
    this.key = null;
    this.root.dataset.form = bundle.form;
    this.open(bundle.first, bundle.form === "still" ? -1 : step);
    const commands = this.waiting;
    this.waiting = null;
    for (const command of commands) command();
    this.drawNow();
  }

  /** Takes the whole of the run whose opening was loaded. The viewer's step, zoom and answers stay as they are.
   * @param {Promise<BundleData>} whole */
  async complete(opening, whole) {
    const { playbacks, first } = await whole;
    if (this.latest !== opening) return;
    Object.assign(this.playback, { drawn: undefined }, playbacks[first]);
    this.isOpening = false;
    this.panels.renew();
    this.redraw();
  }

  whenReady(command) {
    if (this.waiting) this.waiting.push(command);
    else command();
  }

  /** @param {string} key @param {number} [step] a negative one counts from the end */
  open(key, step) {
    if (this.key) this.places[this.key] = { step: this.step, picked: this.picked };
    const place = key === "search" ? this.places[key] : null;
    this.stale ??= this.panels;
    this.key = key;
    /** @type {PlaybackData} */
    this.playback = this.bundle.playbacks[key];
    this.picked = place?.picked ?? null;
    /** @type {Panels} */
    this.panels = new Panels(this);
    const { aside } = this.playback;
    this.asideView = aside && this.bundle.form === "page" ? new VIEWS[aside](this) : null;
    this.pause();
    this.goTo(step < 0 ? this.playback.steps.length + step : (step ?? place?.step ?? this.playback.opening ?? 0));
  }

  get isLast() {
    return this.step === this.playback.steps.length - 1;
  }

  /** @param {number} step */
  goTo(step) {
    /** @type {number} */
    this.step = Math.max(0, Math.min(step, this.playback.steps.length - 1));
    this.asking = null;
    this.notice = "";
    this.menu.open = null;
    if (this.playback.nodes?.[this.picked]?.since > this.step) this.picked = null;
    this.redraw();
  }

  forward() {
    const due = this.quiz.following();
    if (!due) return this.goTo(this.asking?.step ?? this.step + 1);
    this.asking = this.quiz.ask(...due);
    const needsTable = Number.isInteger(this.playback.why?.steps[this.asking.step].asked);
    if (needsTable && !this.panels.shown.some((tab) => tab.view)) this.openTab("why");
    this.pause();
  }

  back() {
    this.goTo(this.asking ? this.step : this.step - 1);
  }

  jump(way) {
    let step = this.step + way;
    while (this.playback.steps[step] && !this.playback.steps[step].landmark) step += way;
    this.goTo(step);
  }

  togglePlay() {
    if (this.timer) return this.pause();
    if (this.isLast) this.goTo(0);
    const tick = () => {
      this.timer = setTimeout(
        () => {
          tick();
          this.forward();
          if (this.isLast) this.pause();
        },
        (1000 * SECONDS_A_STEP) / settings.speed,
      );
    };
    tick();
    this.redraw();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    this.redraw();
  }

  clicked(node) {
    if (!this.asking?.pick(node) && this.playback.nodes) this.pick(node === this.picked ? null : node);
  }

  pick(node) {
    this.picked = node;
    this.redraw();
  }

  pickNext(way) {
    const known = this.playback.nodes?.filter((node) => node.since <= this.step).length;
    if (known) this.pick(((this.picked ?? (way > 0 ? -1 : 0)) + way + known) % known);
  }

  openTab(key) {
    this.openedTabs = [...this.openedTabs.filter((other) => other !== key), key];
    this.redraw();
  }

  toggleTheme() {
    changeSettings({ theme: this.display.theme === "dark" ? "light" : "dark" });
  }

  escape() {
    if (this.menu.open) this.menu.toggle(this.menu.open);
    else this.pick(null);
  }

  walkOnOffer() {
    const node = this.picked ?? this.playback.steps[this.step].node;
    return this.playback.use && node !== undefined ? { node, use: this.playback.use } : null;
  }

  openOrReturn() {
    const to = this.walkOnOffer() ?? this.playback.actions.find((action) => playbackKey(action.to) === "search")?.to;
    if (to && this.canFollow(to)) this.follow(to);
  }

  canFollow(to) {
    return playbackKey(to) in this.bundle.playbacks || Boolean(this.host.request);
  }

  follow(to) {
    if (playbackKey(to) in this.bundle.playbacks) this.open(playbackKey(to), to.step);
    else this.host.request(to);
  }

  say(notice) {
    this.notice = notice;
    this.redraw();
  }

  /** @returns {Display} */
  get display() {
    this.size ??= [this.room.clientWidth, this.room.clientHeight];
    const { form, palettes } = this.bundle;
    const { decimals } = settings;
    const theme = settings.theme ?? this.host.theme();
    const arranged = arrange(form, this.size, settings.text);
    const key = [theme, arranged.zoom, decimals, ...this.size].join();
    return { ...arranged, theme, decimals, palette: palettes[theme], show: (html) => htmlNumbers(html, decimals), key };
  }

  redraw() {
    if (this.playback) this.frame ??= requestAnimationFrame(() => this.draw());
  }

  drawNow() {
    if (!this.frame) return;
    cancelAnimationFrame(this.frame);
    this.draw();
  }

  async draw() {
    this.frame = null;
    const { root, step, display, playback, panels } = this;
    if (step >= playback.drawn) return this.drawWaiting();
    this.asking = settings.ask ? (this.asking ?? this.quiz.opening()) : null;
    const pictured = this.asking ? this.asking.step - 1 : step;
    if (root.dataset.theme !== display.theme) this.paint(display);
    update(root.style, { fontSize: `${16 * display.zoom}px` });
    update(root.dataset, { layout: display.layout });
    if (!panels.element.isConnected) this.mount();
    panels.arrange(display);
    this.caption.draw(display);
    this.bar.draw();
    if (this.bundle.form === "page") {
      this.listing.draw(pictured, display);
      this.asideView?.draw(pictured, display, this.picked);
      this.problem.draw(pictured, display);
    }
    await panels.draw(pictured, display, this.picked);
    this.menu.draw(display);
    Object.assign(root.dataset, { step, steps: playback.steps.length, playback: this.key });
    if (!this.waiting) this.host.moved?.(this);
  }

  drawWaiting() {
    this.caption.say(`Step ${this.step + 1} is still being drawn.`);
    this.bar.draw();
    this.menu.open = null;
    this.menu.draw(this.display);
  }

  // Puts a new playback's pictures in place of the last one's.
  mount() {
    const { root, panels, caption, aside, bar, menu } = this;
    const shown = root.querySelector(".pbb-panels");
    if (shown) shown.replaceWith(panels.element);
    else {
      const side = el("div", { className: "pbb-side" }, this.problem.element, this.listing.element);
      const parts = {
        page: [side, panels.element, caption.element, aside, bar.element, menu.element],
        inset: [panels.element, caption.element, bar.element],
        still: [panels.element],
      };
      root.append(...parts[this.bundle.form]);
    }
    aside.replaceChildren(...(this.asideView ? [this.asideView.element] : []));
    root.dataset.aside = this.playback.aside ?? "";
    root.style.setProperty("--pbb-widest", String(panels.widest));
    this.stale?.destroy();
    this.stale = null;
  }

  /** @param {Display} display */
  paint({ theme, palette }) {
    const target = this.host.wholePage ? document.documentElement : this.root;
    for (const [role, colour] of Object.entries(palette)) target.style.setProperty(`--pbb-${role}`, colour);
    target.style.setProperty("--pbb-font", this.bundle.font);
    this.root.dataset.theme = this.root.style.colorScheme = theme;
  }

  destroy() {
    this.listeners.abort();
    this.observer.disconnect();
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
    this.panels?.destroy();
    this.latest = null;
  }
}
