// Chooses the text's size and the layout for the room at hand. With less room there are fewer panels, not smaller ones.

// In em. Each gives every figure the size that it was designed for.
const COLUMNS = [83.5, 43.5]; // the problem and the pseudocode stand left of the figures
const BAND = [64.5, 51]; // they stand below them
const SHORTEST = 39.5; // for the columns, at the least size of text
const SINGLE = [50, 26]; // one panel holds all the tabs. With less, everything stacks and the page scrolls.
const LEAST_TEXT = 14; // px
const TABLET = 1100; // px: an upright screen up to this wide stacks
const PHONE = 520;

export const isFramed = window.self !== window.top;

/** @returns {Pick<Display, "layout" | "zoom" | "leastZoom">} */
export function arrange(form, [width, height], textSize) {
  const leastOnScreen = innerWidth < PHONE ? 0.7 : innerWidth < 1200 ? LEAST_TEXT / 16 : 1;
  if (form !== "page") return { layout: "inset", zoom: textSize, leastZoom: Math.min(textSize, leastOnScreen) };

  const fit = (ems) => Math.floor(Math.min(width / ems[0], height / ems[1]));
  const usual = Math.max(LEAST_TEXT, fit(COLUMNS), fit(BAND));
  const holds = (across, down) => width >= across * usual * textSize && height >= down * usual * textSize;
  const isUpright = !isFramed && width < height && width <= TABLET;
  if (isUpright || !holds(SINGLE[0], SINGLE[1])) {
    return { layout: "stack", zoom: textSize, leastZoom: Math.min(textSize, leastOnScreen) };
  }
  const layout = holds(COLUMNS[0], SHORTEST) ? "columns" : holds(BAND[0], BAND[1]) ? "band" : "single";
  return { layout, zoom: (usual * textSize) / 16, leastZoom: (usual * Math.min(1, textSize)) / 16 };
}
