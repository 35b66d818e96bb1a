// The player: where the viewer is in a run, and what each control does to that.
//
// A press changes the state at once, and drawing catches up in the next frame, so no press is ever lost.
// The host is the page round it: {wholePage, theme(), moved(), request(to), keyPressed()}, all but the first two optional.
import { Bar } from "./bar.js";
import { el } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { Menu } from "./menu.js";
import { Panels } from "./panels.js";
import { Quiz } from "./quiz.js";
import { changeSettings, onSettings, settings } from "./settings.js";
import { Telling } from "./telling.js";

const SECONDS_A_STEP = 2.5;
const SCREEN = [1326, 712]; // the player's px on a 1366×768 screen, for which all sizes are given

const playbackKey = (to) => (to.use ? `${to.node ?? "H"}:${to.use}` : Object.keys(to).length ? null : "search");

export class Player {
  constructor(parent, host) {
    Object.assign(this, { host, waiting: [], tabs: {}, life: new AbortController() });
    this.root = el("section", { className: "pbb", tabIndex: -1, "aria-label": "Player" });
    this.root.player = this;
    parent.append(this.root);
    listenToKeys(this, this.life.signal);
    onSettings(() => this.redraw(), this.life.signal);
    this.observer = new ResizeObserver(() => this.redraw());
    this.observer.observe(this.root);
  }

  // `arriving` is a promise of [bundle, Plotly]. Keys pressed meanwhile are kept for it.
  async load(arriving, step) {
    this.waiting ??= [];
    this.latest = arriving;
    const [bundle, Plotly] = await arriving;
    if (this.latest !== arriving) return;
    Object.assign(this, { bundle, Plotly, places: {}, quiz: new Quiz(this), key: null });
    if (!this.bar) Object.assign(this, { telling: new Telling(this), bar: new Bar(this), menu: new Menu(this) });
    this.root.dataset.form = bundle.form;
    this.open(bundle.first, bundle.form === "still" ? -1 : step);
    const deeds = this.waiting;
    this.waiting = null;
    for (const deed of deeds) deed();
    this.drawNow();
  }

  whenReady(deed) {
    if (this.waiting) this.waiting.push(deed);
    else deed();
  }

  // A negative step counts from the end.
  open(key, step) {
    if (this.key) this.places[this.key] = { step: this.step, picked: this.picked };
    const place = key === "search" ? this.places[key] : null;
    this.stale ??= this.panels;
    Object.assign(this, { key, playback: this.bundle.playbacks[key], picked: place?.picked ?? null });
    this.panels = new Panels(this);
    this.pause();
    this.goTo(step < 0 ? this.playback.steps.length + step : (step ?? place?.step ?? this.playback.opening ?? 0));
  }

  get isLast() {
    return this.step === this.playback.steps.length - 1;
  }

  goTo(step) {
    this.step = Math.max(0, Math.min(step, this.playback.steps.length - 1));
    Object.assign(this, { asking: null, notice: "" });
    this.menu.open = null;
    if (this.playback.nodes?.[this.picked]?.since > this.step) this.picked = null;
    this.redraw();
  }

  forward() {
    const due = this.quiz.following();
    if (!due) return this.goTo(this.asking?.step ?? this.step + 1);
    this.asking = this.quiz.ask(...due);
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

  turnTabs() {
    this.panels.turnTabs();
    this.redraw();
  }

  toggleTheme() {
    const theme = this.look.theme === "dark" ? "light" : "dark";
    changeSettings({ theme: theme === this.host.theme() ? null : theme });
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

  get look() {
    const { clientWidth: width, clientHeight: height } = this.root;
    const theme = (this.bundle.form === "page" && settings.theme) || this.host.theme();
    const fit = Math.min(width / SCREEN[0], height / SCREEN[1]);
    // Only a window too narrow for the layout, such as a 1024×768 projector's, gets smaller text. A phone stacks.
    const least = innerWidth > 760 && innerWidth < 1200 ? Math.max(0.75, width / SCREEN[0]) : 1;
    const grown = this.bundle.form === "page" ? Math.max(least, fit) : 1;
    const zoom = grown * settings.text;
    const leastZoom = Math.min(zoom, innerWidth < 1200 ? 0.75 : 1);
    const { decimals } = settings;
    return {
      theme,
      zoom,
      leastZoom,
      decimals,
      palette: this.bundle.palettes[theme],
      key: [theme, zoom, decimals, width, height].join(),
    };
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
    const { root, step, look, playback, panels } = this;
    this.asking = settings.ask ? (this.asking ?? this.quiz.opening()) : null;
    if (root.dataset.theme !== look.theme) this.paint(look);
    root.style.fontSize = `${16 * look.zoom}px`;
    if (!panels.element.isConnected) {
      if (this.bar.element.isConnected) root.firstChild.replaceWith(panels.element);
      else root.replaceChildren(panels.element, this.telling.element, this.bar.element, this.menu.element);
      this.stale?.destroy();
      this.stale = null;
    }
    this.telling.draw(look);
    this.bar.draw();
    await panels.draw(this.asking ? this.asking.step - 1 : step, look, this.picked);
    this.menu.draw(look);
    Object.assign(root.dataset, { step, steps: playback.steps.length, playback: this.key });
    if (!this.waiting) this.host.moved?.(this);
  }

  paint({ theme, palette }) {
    const target = this.host.wholePage ? document.documentElement : this.root;
    for (const [role, colour] of Object.entries(palette)) target.style.setProperty(`--pbb-${role}`, colour);
    target.style.setProperty("--pbb-font", this.bundle.font);
    this.root.dataset.theme = this.root.style.colorScheme = theme;
  }

  destroy() {
    this.life.abort();
    this.observer.disconnect();
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
    this.panels?.destroy();
    this.latest = null;
  }
}
