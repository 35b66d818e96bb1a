// Labels are placed for a figure's own size. In a smaller panel, or after a zoom, those that collide give way.

const ruler = document.createElement("canvas").getContext("2d");
const OVERLAP = 3; // px that a label's box may share with another's, as boxes are larger than their letters

function extent(label, font) {
  ruler.font = `${label.font?.weight ?? "normal"} ${font.size}px ${font.family}`;
  const lines = label.text.split("<br>").map((line) => line.replace(/<[^>]*>/g, "").replace(/&[^;]+;/g, "n"));
  const frame = 2 * ((label.borderwidth ?? 0) + (label.borderpad ?? 0));
  const width = Math.max(...lines.map((line) => ruler.measureText(line).width));
  return [width + frame, font.size * (1.3 * lines.length - 0.2) + frame];
}

// The labels that have room, with the later ones preferred.
// One that would stick out of the figure slides in.
export function uncrowded(labels, pixelOf, font, figureWidth) {
  const taken = [];
  const hasRoom = (label) => {
    if (!label.text || label.textangle) return true; // a slanted one lies along its line, and has no upright box
    const [width, height] = extent(label, font);
    const [anchor, level] = pixelOf([label.x, label.y ?? 0]);
    const wanted = anchor + label.xshift + ({ left: 1, center: 0, right: -1 }[label.xanchor] * width) / 2;
    const x = Math.min(Math.max(wanted, width / 2 + 1), figureWidth - width / 2 - 1);
    const y = level - label.yshift;
    label.xshift += x - wanted;
    const meets = ([a, b, w, h]) =>
      Math.abs(a - x) < (w + width) / 2 - OVERLAP && Math.abs(b - y) < (h + height) / 2 - OVERLAP;
    return !taken.some(meets) && taken.push([x, y, width, height]);
  };
  return labels.toReversed().filter(hasRoom).reverse();
}

// The same for ticks, with the earlier ones preferred.
export function spacedTicks(ticks, pixelOf, font) {
  const taken = [];
  return ticks.filter((tick) => {
    const [x, width] = [pixelOf([tick.x, 0])[0], extent(tick, font)[0] + 6];
    return taken.every(([a, w]) => Math.abs(a - x) >= (w + width) / 2) && taken.push([x, width]);
  });
}
