// One scene on the screen: draws its steps, keeps the viewer's zoom, and says what was clicked.
import { spacedTicks, uncrowded } from "./crowding.js";
import { button, download, el } from "./dom.js";
import { asOneTrace, assemble, coloured, coordinates, isLive } from "./marks.js";
import { plainNumbers } from "./numbers.js";

const CONFIG = { displayModeBar: false, showSendToCloud: false, showTips: false, doubleClick: "reset" };
const REACH = 45; // px within which a click finds a node of the tree

export class Figure {
  constructor(scene, player) {
    Object.assign(this, { scene, player, revision: 1, drawn: null });
    this.spots = scene.layers.find((layer) => layer.kind === "spot")?.marks ?? [];
    this.followsLambda = player.playback.lambdas && scene.key.startsWith("mu");
    this.plot = el("div", { className: "pbb-plot" });
    this.unzoom = button("Reset view", () => this.resetView(), { className: "pbb-unzoom", hidden: true });
    this.element = el(
      "div",
      { className: "pbb-figure", role: "img", "data-figure": scene.key },
      this.plot,
      this.unzoom,
    );
    this.element.classList.toggle("pbb-clickable", this.spots.length > 0 || Boolean(this.followsLambda));
    this.listen();
  }

  title(step) {
    const titles = this.scene.layers.find((layer) => layer.kind === "title")?.marks ?? [];
    return titles.find((mark) => isLive(mark, step))?.[3] ?? this.scene.title;
  }

  draw(step, look, picked) {
    // Measuring makes the browser lay the page out, so it is done only when the size may have changed.
    if (this.measuredFor !== look.key || !this.size[0])
      this.size = [this.element.clientWidth, this.element.clientHeight];
    this.measuredFor = look.key;
    const { size } = this;
    const key = JSON.stringify([size, look.key, this.spots.length && picked, this.revision, this.view]);
    const changed = (layer) => layer.marks.some((mark) => isLive(mark, step) !== isLive(mark, this.drawn.step));
    if (!size[0] || !size[1] || (this.drawn?.key === key && !this.scene.layers.some(changed))) return null;
    const first = !this.drawn;
    this.drawn = { step, key };
    const { data, layout } = this.spec(step, look, picked, size);
    const done = this.player.Plotly.react(this.plot, data, layout, CONFIG);
    if (first) this.plot.on("plotly_relayout", (change) => this.viewChanged(change));
    return done;
  }

  spec(step, look, picked, [width, height]) {
    const { scene } = this;
    const room = scene.slack * Math.min(width / scene.size[0], height / scene.size[1]);
    const zoom = Math.max(look.leastZoom, Math.min(look.zoom, room));
    const parts = assemble(scene, step, { ...look, zoom });
    const layout = { ...coloured(scene.layout, look.palette), width, height, uirevision: this.revision };
    layout.font.size *= zoom;
    for (const side of "lbrt") layout.margin[side] *= zoom;
    this.margin = layout.margin;
    this.mark(picked, step, parts, look.palette.other);
    const axes = layout.scene ?? layout;
    for (const axis of [axes.xaxis, axes.yaxis, axes.zaxis].filter(Boolean)) {
      axis.title.font = { size: layout.font.size * (layout.scene ? 1 : 1.1) };
    }
    if (layout.scene) {
      layout.scene.annotations = parts.notes;
      const { eye } = layout.scene.camera;
      for (const axis of "xyz") eye[axis] *= Math.max(1, (1.05 * height) / width); // stand back from a narrow panel
      if (this.view) layout.scene.camera = this.view;
      return { data: parts.data, layout };
    }
    if (this.followsLambda || matchMedia("(pointer: coarse)").matches) layout.dragmode = false;
    const pixelOf = (point) => this.pixelOf(point);
    const [xs, ys] = this.ranges();
    const inView = parts.notes.filter(({ x, y }) => xs[0] <= x && x <= xs[1] && ys[0] <= y && y <= ys[1]);
    if (parts.ticks) {
      const ticks = spacedTicks(parts.ticks, pixelOf, layout.font);
      Object.assign(layout.xaxis, { tickvals: ticks.map((tick) => tick.x), ticktext: ticks.map((tick) => tick.text) });
    }
    const { annotations, boxes } = uncrowded(inView, pixelOf, layout.font, width);
    this.boxes = boxes;
    Object.assign(layout, { shapes: parts.shapes, annotations });
    return { data: [asOneTrace(parts.data)], layout };
  }

  // Marks the picked rectangle. Its outline shows even after it has been split.
  mark(picked, step, parts, color) {
    const own = this.spots.filter((spot) => spot[3] === picked && spot[0] <= step);
    const points = own.find((spot) => isLive(spot, step) || spot[2].length > 1)?.[2];
    if (!points) return;
    const [[x, y], far] = points;
    const box = parts.notes.find((label) => label.x === x && label.y === y && label.borderwidth > 1);
    if (points.length > 2) {
      parts.data.push({ type: "scatter3d", mode: "lines", line: { color, width: 8 }, ...coordinates(points) });
    } else if (far) {
      parts.shapes.push({ type: "rect", x0: x, y0: y, x1: far[0], y1: far[1], line: { color, width: 5 } });
    } else if (box) {
      Object.assign(box, { bordercolor: color, borderwidth: 5, borderpad: 1 });
    } else {
      const marker = { symbol: "circle-open", size: 26, color, line: { color, width: 4 } };
      parts.data.push({ type: "scatter", mode: "markers", marker, ...coordinates(points) });
    }
  }

  viewChanged(change) {
    const { xaxis, yaxis } = this.plot.layout;
    this.view = this.scene.layout.scene
      ? (change["scene.camera"] ?? this.view)
      : [xaxis.range.slice(), yaxis.range.slice()];
    const home = [this.scene.layout.xaxis?.range, this.scene.layout.yaxis?.range];
    this.unzoom.hidden = !this.view || JSON.stringify(this.view) === JSON.stringify(home);
    if (!this.scene.layout.scene) this.player.redraw();
  }

  resetView() {
    Object.assign(this, { view: undefined, revision: this.revision + 1 });
    this.unzoom.hidden = true;
    this.player.redraw();
  }

  ranges() {
    return this.view ?? [this.scene.layout.xaxis.range, this.scene.layout.yaxis.range];
  }

  pixelOf([x, y]) {
    const [[left, right], [bottom, top]] = this.ranges();
    const { l, r, t, b } = this.margin;
    const [width, height] = [this.size[0] - l - r, this.size[1] - t - b];
    return [l + ((x - left) / (right - left)) * width, t + ((top - y) / (top - bottom)) * height];
  }

  // The rectangle at a place: the node whose label is there, the nearest node, or the smallest box round it.
  nodeAt([x, y]) {
    const label = this.boxes.find(([a, b, w, h]) => Math.abs(a - x) <= w / 2 && Math.abs(b - y) <= h / 2)?.[4];
    let best = { size: Infinity, node: null };
    for (const [, , points, node] of this.spots.filter((spot) => isLive(spot, this.drawn.step))) {
      if (points.length === 1 && points[0][0] === label?.x && points[0][1] === label.y) return node;
      const [[left, bottom], far] = points.map((point) => this.pixelOf(point));
      const size = far ? (far[0] - left) * (bottom - far[1]) : Math.hypot(x - left, y - bottom);
      const hit = far ? left - 2 <= x && x <= far[0] + 2 && far[1] - 2 <= y && y <= bottom + 2 : size < REACH;
      if (hit && size < best.size) best = { size, node };
    }
    return best.node;
  }

  listen() {
    if (this.scene.layout.scene) return;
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

  async save(format, step, look) {
    const { data, layout } = this.plot;
    const heading = 2.2 * layout.font.size;
    const text = plainNumbers(this.title(step), look.decimals).replace(/<\/?var>/g, "");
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
