// Rows of buttons that each set one key of the address. Streamlit's own are slower to draw again at each rerun.
import { el, refill } from "./dom.js";
import { visit } from "./routes.js";

export default function showChoices({ data: { rows, query, outdated }, parentElement }) {
  const box = parentElement.querySelector(".pbb-choices") ?? parentElement.appendChild(el("div"));
  box.className = "pbb-choices";
  const choose = (key, value) => {
    const url = new URL(location.href);
    if (!url.searchParams.has("problem") && !url.searchParams.has("p")) url.search = String(new URLSearchParams(query));
    for (const gone of [key, "step", ...outdated]) url.searchParams.delete(gone);
    if (value) url.searchParams.set(key, value);
    visit(url);
  };
  const group = ({ title, key, names, chosen }) => {
    const buttons = Object.entries(names).map(([value, name], place) => {
      const onclick = () => choose(key, place && value); // the first is the default
      return el("button", { type: "button", "aria-pressed": value === chosen, onclick }, name);
    });
    return el("div", { role: "group", "aria-label": title }, el("p", {}, title), ...buttons);
  };
  refill(box, ...rows.map(group));
}
