// "You choose": the controls for the class's next move. The server plays it.
import { button, el } from "./dom.js";

const MAX_RECTANGLES = 6;
const MAX_CUTS = 9; // with more, a cut is typed

/** @param {ThePlayer} player */
export function turnControls(player, show) {
  const { moves, lands, axes, binary, open } = player.playback.turn;
  const chosen = open.length === 1 ? open[0] : open.find((rectangle) => rectangle.node === player.picked);
  const listed = open.filter((rectangle, index) => index < MAX_RECTANGLES || rectangle === chosen);
  const rectangles = listed.map((rectangle) =>
    button(show(rectangle.label), () => player.pick(rectangle.node), {
      className: "pbb-choice",
      "aria-pressed": rectangle === chosen,
    }),
  );
  if (!chosen) return [...rectangles, el("span", { className: "pbb-quiet" }, "Or click one in a picture.")];

  const cut = (axis, at) => player.follow({ moves: `${moves}.${chosen.node}_${axis}_${at}`, step: lands });
  const edges = chosen.edges
    .map(([u, v, near], axis) => ({ axis, u: BigInt(u), v: BigInt(v), near }))
    .filter(({ u, v }) => u < v);
  const few = edges.reduce((sum, { u, v }) => sum + v - u, 0n) <= MAX_CUTS;
  const cuts = few
    ? edges.flatMap((edge) => cutButtons(edge, axes[edge.axis], binary[edge.axis], cut))
    : [cutForm(edges, axes, cut)];
  const choice = open.length > 1 ? [...rectangles, el("span", { className: "pbb-break" })] : [];
  return [...choice, el("span", {}, "Cut at"), ...cuts];
}

function cutButtons({ axis, u, v }, name, isBinary, cut) {
  const places = Array.from({ length: Number(v - u) }, (_, i) => u + BigInt(i));
  const label = (at) => (isBinary ? name : `${name} ≤ ${String(at).replace("-", "−")}`);
  return places.map((at) => button(label(at), () => cut(axis, at), { className: "pbb-cut" }));
}

function cutForm(edges, axes, cut) {
  const options = edges.map(({ axis }) => el("option", { innerHTML: axes[axis] }));
  const select = el("select", { "aria-label": "Variable" }, ...options);
  const input = el("input", { type: "number", required: true, "aria-label": "Cut at" });
  const chooseAxis = () => {
    const { u, v, near } = edges[select.selectedIndex];
    Object.assign(input, { min: u, max: v - 1n, value: near });
  };
  select.onchange = chooseAxis;
  chooseAxis();
  const onsubmit = (event) => {
    event.preventDefault();
    cut(edges[select.selectedIndex].axis, BigInt(/^-?\d+$/.test(input.value) ? input.value : input.valueAsNumber));
  };
  return el("form", { onsubmit }, select, " ≤ ", input, " ", el("button", { className: "pbb-cut" }, "Cut"));
}
