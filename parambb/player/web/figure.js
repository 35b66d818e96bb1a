// One scene on the screen: draws its steps, keeps the viewer's zoom, and says what was clicked.
import { spacedTicks, uncrowded } from "./crowding.js";
import { button, download, el, update } from "./dom.js";
import { assemble, coloured, coordinates, isLive, joinedTraces } from "./marks.js";
import { plainNumbers } from "./numbers.js";

const CONFIG = { displayModeBar: false, showSendToCloud: false, showTips: false, doubleClick: false };
const REACH = 45; // px within which a click finds a node of the tree
const NO_WEBGL = "This browser has no WebGL, so it cannot draw in 3D. The other tabs show the same rectangles.";

let webGl;
const hasWebGl = () => (webGl ??= Boolean(document.createElement("canvas").getContext("webgl")));
const span = ([low, high]) => high - low;

export class Figure {
  /** @param {SceneData} scene @param {ThePlayer} player */
  constructor(scene, player, isStacked) {
    this.scene = scene;
    this.player = player;
    this.revision = 1;
    this.drawn = null;
    this.view = null; // the viewer's own ranges, or camera
    this.inSpace = Boolean(scene.frames[0].layout.scene);
    this.followsLambda = Boolean(player.playback.lambdas) && scene.key.startsWith("mu");
    this.zooms = !isStacked && !this.followsLambda && !matchMedia("(pointer: coarse)").matches;
    this.plot = /** @type {any} */ (el("div", { className: "pbb-plot", role: "img" }));
    this.unzoom = button("Reset view", () => this.resetView(), { className: "pbb-unzoom", hidden: true });
    this.element = el("div", { className: "pbb-figure", "data-figure": scene.key }, this.plot, this.unzoom);
    this.element.style.flexGrow = String(scene.size[1]);
    this.element.classList.toggle("pbb-clickable", this.spots.length > 0 || this.followsLambda);
    this.listen();
  }

  get spots() {
    return this.scene.layers.find((layer) => layer.kind === "spot")?.marks ?? [];
  }

  title(step) {
    const titles = this.scene.layers.find((layer) => layer.kind === "title")?.marks ?? [];
    return titles.find((mark) => isLive(mark, step))?.[3] ?? this.scene.title;
  }

  /** @param {Display} display */
  draw(step, display, picked, size) {
    if (this.inSpace && !hasWebGl()) return this.element.replaceChildren(el("p", { className: "pbb-no-3d" }, NO_WEBGL));
    const frame = this.scene.frames.findLast(({ since }) => since <= Math.max(0, step));
    const key = JSON.stringify([size, display.key, frame.since, this.spots.length && picked, this.revision, this.view]);
    const changed = (/** @type {LayerData} */ layer) =>
      layer.marks.some((mark) => isLive(mark, step) !== isLive(mark, this.drawn.step));
    if (!size[0] || !size[1] || (this.drawn?.key === key && !this.scene.layers.some(changed))) return null;
    const first = !this.drawn;
    this.drawn = { step, key };
    this.frame = frame;
    this.size = size;
    update(this.plot, { ariaLabel: display.show(this.title(step)).replace(/<[^>]*>/g, "") });
    const { data, layout } = this.spec(step, display, picked);
    const done = this.player.Plotly.react(this.plot, data, layout, CONFIG);
    if (first) {
      this.plot.on("plotly_relayout", (change) => this.viewChanged(change));
      this.plot.on("plotly_doubleclick", () => this.resetView());
    }
    return done;
  }

  /** @param {Display} display */
  spec(step, display, picked) {
    const [width, height] = this.size;
    const parts = assemble(this.scene, step, display);
    const layout = { ...coloured(this.frame.layout, display.palette), width, height };
    layout.font.size *= display.zoom;
    this.margin = layout.margin = this.margins(display.zoom);
    this.mark(picked, step, parts, display.palette.other);
    const axes = layout.scene ?? layout;
    for (const axis of [axes.xaxis, axes.yaxis, axes.zaxis].filter(Boolean)) {
      axis.title.font = { size: layout.font.size };
    }
    return this.inSpace ? this.specInSpace(parts, layout) : this.flatSpec(parts, layout);
  }

  specInSpace(parts, layout) {
    const { eye } = layout.scene.camera;
    const distance = Math.max(1, (1.05 * layout.height) / layout.width); // stand back from a narrow panel
    for (const axis of "xyz") eye[axis] *= distance;
    Object.assign(layout.scene, { annotations: parts.notes, camera: this.view ?? layout.scene.camera });
    return { data: parts.data, layout: { ...layout, uirevision: this.revision } };
  }

  flatSpec(parts, layout) {
    const pixelOf = (point) => this.pixelOf(point);
    const [xs, ys] = this.ranges();
    [layout.xaxis.range, layout.yaxis.range] = [[...xs], [...ys]];
    if (!this.zooms) layout.dragmode = false;
    if (this.view) for (const axis of [layout.xaxis, layout.yaxis]) axis.dtick = undefined;
    const inView = parts.notes.filter(({ x, y }) => xs[0] <= x && x <= xs[1] && ys[0] <= y && y <= ys[1]);
    for (const label of inView) if (label.textangle) label.textangle = this.stretchedAngle(label.textangle);
    if (parts.ticks) {
      const ticks = spacedTicks(parts.ticks, pixelOf, layout.font);
      Object.assign(layout.xaxis, { tickvals: ticks.map((tick) => tick.x), ticktext: ticks.map((tick) => tick.text) });
    }
    const annotations = uncrowded(inView, pixelOf, layout.font, layout.width);
    return { data: joinedTraces(parts.data), layout: { ...layout, shapes: parts.shapes, annotations } };
  }

  // The plot's px at the size that the scene was designed for.
  designedPlot() {
    const { l, r, t, b } = this.frame.layout.margin;
    return [this.scene.size[0] - l - r, this.scene.size[1] - t - b];
  }

  // A plot that keeps its shape leaves the spare room to its margins.
  margins(zoom) {
    const [l, r, t, b] = [..."lrtb"].map((side) => this.frame.layout.margin[side] * zoom);
    if (!this.scene.keep_aspect) return { l, r, t, b };
    const [width, height] = [this.size[0] - l - r, this.size[1] - t - b];
    const [across, down] = this.designedPlot();
    const scale = Math.min(width / across, height / down);
    const [sides, ends] = [(width - scale * across) / 2, (height - scale * down) / 2];
    return { l: l + sides, r: r + sides, t: t + ends, b: b + ends };
  }

  // A slanted label follows its line when the plot is stretched or zoomed.
  stretchedAngle(degrees) {
    const { xaxis, yaxis } = this.frame.layout;
    const [left, top] = this.pixelOf([xaxis.range[0], yaxis.range[1]]);
    const [right, bottom] = this.pixelOf([xaxis.range[1], yaxis.range[0]]);
    const [across, down] = this.designedPlot();
    const angle = (degrees * Math.PI) / 180;
    const [rise, run] = [(Math.sin(angle) * (bottom - top)) / down, (Math.cos(angle) * (right - left)) / across];
    return (Math.atan2(rise, run) * 180) / Math.PI;
  }

  // Marks the picked rectangle. Against axes, where nothing moves, its outline shows even after it has been split.
  mark(picked, step, parts, color) {
    const own = this.spots.filter((spot) => spot[3] === picked && spot[0] <= step);
    const stays = this.frame.layout.xaxis?.visible !== false;
    const points = own.find((spot) => stays || isLive(spot, step))?.[2];
    if (!points) return;
    const [[x, y], far] = points;
    if (points.length > 2) {
      parts.data.push({ type: "scatter3d", mode: "lines", line: { color, width: 8 }, ...coordinates(points) });
    } else if (far) {
      parts.shapes.push({ type: "rect", x0: x, y0: y, x1: far[0], y1: far[1], line: { color, width: 5 } });
    } else {
      const marker = { symbol: "circle-open", size: 26, color, line: { color, width: 4 } };
      parts.data.push({ type: "scatter", mode: "markers", marker, ...coordinates(points) });
    }
  }

  viewChanged(change) {
    if (this.inSpace) this.view = change["scene.camera"] ?? this.view;
    else if (Object.keys(change).some((key) => key.includes("range"))) {
      const dragged = [this.plot.layout.xaxis.range, this.plot.layout.yaxis.range];
      this.view = this.scene.keep_aspect ? this.atOneScale(dragged) : structuredClone(dragged);
      this.player.redraw();
    }
    this.unzoom.hidden = !this.view;
  }

  // The least ranges that hold these, with both axes magnified alike.
  atOneScale(ranges) {
    const whole = [this.frame.layout.xaxis.range, this.frame.layout.yaxis.range].map(span);
    const share = Math.max(...ranges.map((range, axis) => span(range) / whole[axis]));
    return ranges.map(([low, high], axis) => [-1, 1].map((way) => (low + high + way * share * whole[axis]) / 2));
  }

  resetView() {
    this.view = null;
    this.revision += 1;
    this.unzoom.hidden = true;
    this.player.redraw();
  }

  ranges() {
    return this.view ?? [this.frame.layout.xaxis.range, this.frame.layout.yaxis.range];
  }

  pixelOf([x, y]) {
    const [[left, right], [bottom, top]] = this.ranges();
    const { l, r, t, b } = this.margin;
    const [width, height] = [this.size[0] - l - r, this.size[1] - t - b];
    return [l + ((x - left) / (right - left)) * width, t + ((top - y) / (top - bottom)) * height];
  }

  // The rectangle at a place: the smallest box round it, or else the nearest node.
  nodeAt([x, y]) {
    let [box, dot] = [
      { size: Infinity, node: null },
      { size: REACH, node: null },
    ];
    for (const [, , points, node] of this.spots.filter((spot) => isLive(spot, this.drawn.step))) {
      const [[left, bottom], far] = points.map((point) => this.pixelOf(point));
      const size = far ? (far[0] - left) * (bottom - far[1]) : Math.hypot(x - left, y - bottom);
      const inside = far && left - 2 <= x && x <= far[0] + 2 && far[1] - 2 <= y && y <= bottom + 2;
      if (inside && size < box.size) box = { size, node };
      if (!far && size < dot.size) dot = { size, node };
    }
    return box.node ?? dot.node;
  }

  listen() {
    if (this.inSpace) return;
    /** @returns {[number, number]} */
    const place = (event) => {
      const { left, top } = this.element.getBoundingClientRect();
      return [event.clientX - left, event.clientY - top];
    };
    const dragLambda = (event) => {
      const distances = this.player.playback.lambdas.map((lam) =>
        Math.abs(this.pixelOf([lam, 0])[0] - place(event)[0]),
      );
      this.player.goTo(distances.indexOf(Math.min(...distances)));
    };
    const pressed = (down) => {
      if (!this.drawn || down.button) return;
      const gesture = new AbortController();
      const options = { signal: gesture.signal, capture: true };
      const released = (up) => {
        gesture.abort();
        const still = Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) < 6;
        if (!still || up.type !== "pointerup" || this.player.asking?.pointAt(this, place(up))) return;
        if (this.spots.length) this.player.clicked(this.nodeAt(place(up)));
      };
      for (const type of ["pointerup", "pointercancel"]) window.addEventListener(type, released, options);
      if (this.followsLambda) {
        dragLambda(down);
        window.addEventListener("pointermove", dragLambda, options);
      }
    };
    this.plot.addEventListener("pointerdown", pressed, true);
  }

  /** @param {Display} display */
  async save(format, step, display) {
    const { data, layout } = this.plot;
    const heading = 2.2 * layout.font.size;
    const text = plainNumbers(this.title(step), display.decimals).replace(/<[^>]*>/g, "");
    const titled = {
      ...layout,
      title: { text, x: 0.5, font: layout.font },
      margin: { ...layout.margin, t: layout.margin.t + heading },
    };
    const size = { width: layout.width, height: layout.height + heading, scale: format === "png" ? 3 : 1 };
    const image = await this.player.Plotly.toImage({ data, layout: titled }, { format, ...size });
    download(`${this.scene.key}-step-${step + 1}.${format}`, image);
  }

  destroy() {
    this.player.Plotly.purge(this.plot);
  }
}
