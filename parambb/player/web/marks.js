// Fills a scene's Plotly templates with the marks of one step, as figures/plotly_form.py does in Python.
// A mark is [since, until, points], followed by a spot's rectangle, or by a label's text, shift and angle.
import { exactLabel, plainNumbers } from "./numbers.js";

const SPAN_COLOUR = /<span style='color:@([a-z-]+)/g;
const SPAN = /<\/?span[^>]*>/g;
const BLANK = "\u00a0"; // for a point with no words among others that have some
const FACES = {
  i: [0, 0, 4, 4, 0, 0, 2, 2, 0, 0, 1, 1],
  j: [1, 3, 5, 7, 1, 5, 3, 7, 2, 6, 3, 7],
  k: [3, 2, 7, 6, 5, 4, 7, 6, 6, 4, 7, 5],
};

export const isLive = (mark, step) => mark[0] <= step && step < mark[1];

export function coloured(spec, palette) {
  const paint = (key, value) => (key.endsWith("color") ? palette[value.slice(1)] : value);
  return JSON.parse(JSON.stringify(spec), paint);
}

export function coordinates(points) {
  const axes = [..."xyz"].slice(0, points[0].length);
  return Object.fromEntries(axes.map((letter, j) => [letter, points.map((point) => point[j])]));
}

// All the dots of a flat figure, in their order. Plotly's time goes by the trace, and with none it hides the axes.
export function joinedTraces(traces) {
  const each = (of) => traces.flatMap(({ x, marker }) => x.map(() => of(marker)));
  const marker = Object.fromEntries(["symbol", "size", "color"].map((key) => [key, each((own) => own[key])]));
  const line = { color: each((own) => own.line.color), width: each((own) => own.line.width) };
  const [x, y] = [..."xy"].map((letter) => traces.flatMap((trace) => trace[letter]));
  const dots = { type: "scatter", mode: "markers", x, y, marker: { ...marker, line, opacity: 1 } };
  // Words have a trace of their own, as Plotly never again prints at a point that once had none.
  const worded = traces.filter(({ text }) => text);
  const all = (of) => worded.flatMap((trace) => trace.x.map((_, i) => of(trace, i)));
  const textfont = {
    color: all((trace) => trace.textfont.color),
    weight: all((trace) => trace.textfont.weight ?? "normal"),
  };
  const [across, up, text] = ["x", "y", "text"].map((key) =>
    all((trace, i) => (trace[key][i] === "" ? BLANK : trace[key][i])),
  );
  return worded.length ? [dots, { type: "scatter", mode: "text", x: across, y: up, text, textfont }] : [dots];
}

function mesh(marks) {
  const corners = marks.flatMap(([, , ends]) =>
    Array.from({ length: 8 }, (_, corner) => [0, 1, 2].map((j) => ends[(corner >> j) & 1][j])),
  );
  const faces = Object.entries(FACES).map(([key, face]) => [key, marks.flatMap((_, n) => face.map((c) => 8 * n + c))]);
  return { ...coordinates(corners), ...Object.fromEntries(faces) };
}

/** @param {any[]} mark @param {Display} display */
function note([, , points, text, xshift, yshift, xanchor, angle], display) {
  const [x, y, z] = points.at(-1);
  if (!text) return { x, y, ax: points[0][0], ay: points[0][1] };
  const shift = { xshift: xshift * display.zoom, yshift: yshift * display.zoom, xanchor };
  const painted = text.replace(SPAN_COLOUR, (_, role) => `<span style='color:${display.palette[role]}`);
  const words = { text: plainNumbers(painted, display.decimals), hovertext: exactLabel(text.replace(SPAN, "")) };
  return { x, y, z, ...words, ...shift, ...(angle && { textangle: -angle }) };
}

/** @param {SceneData} scene @param {Display} display */
export function assemble(scene, step, display) {
  const parts = { data: [], shapes: [], notes: [], ticks: null };
  for (const layer of scene.layers) {
    const marks = layer.marks.filter((mark) => isLive(mark, step));
    if (!marks.length) continue;
    const base = coloured(layer.template, display.palette);
    if (base.type === "path") {
      const end = layer.kind === "area" ? "Z" : "";
      parts.shapes.push({ ...base, path: marks.map((mark) => `M${mark[2].join("L")}${end}`).join("") });
    } else if (base.type === "mesh3d") {
      parts.data.push({ ...base, ...mesh(marks) });
    } else if (base.type) {
      const breaks = layer.kind === "line" ? [[null, null, null]] : [];
      if (base.marker) base.marker.size *= display.zoom;
      if (layer.kind === "dot" && marks.some((mark) => mark[3])) {
        base.text = marks.flatMap(([, , points, text = ""]) => points.map(() => plainNumbers(text, display.decimals)));
      }
      parts.data.push({ ...base, ...coordinates(marks.flatMap((mark) => [...mark[2], ...breaks])) });
    } else if (layer.kind === "tick") {
      parts.ticks = marks.map((mark) => note(mark, display));
    } else if (layer.kind === "label" || layer.kind === "arrow") {
      parts.notes.push(...marks.map((mark) => ({ ...base, ...note(mark, display) })));
    }
  }
  return parts;
}
