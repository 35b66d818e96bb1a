// Rows of buttons that each change keys of the address. Streamlit's own are slower to draw again at each rerun.
import { el, refill } from "./dom.js";
import { navigate } from "./routes.js";

export default function showChoices({ data: { rows, query }, parentElement }) {
  const box = parentElement.querySelector(".pbb-choices") ?? parentElement.appendChild(el("div"));
  box.className = "pbb-choices";
  // "" takes a key out.
  const choose = (to) => {
    const url = new URL(location.href);
    if (!url.searchParams.has("problem") && !url.searchParams.has("p")) url.search = `${new URLSearchParams(query)}`;
    for (const [key, value] of Object.entries({ step: "", ...to })) {
      if (value) url.searchParams.set(key, value);
      else url.searchParams.delete(key);
    }
    navigate(url);
  };
  const group = ({ title, buttons, alone }) => {
    const made = buttons.map(({ name, to, pressed }) => {
      const state = alone ? { title, className: "pbb-switch" } : { "aria-pressed": pressed };
      return el("button", { type: "button", ...state, onclick: () => choose(to) }, name);
    });
    return alone
      ? made[0]
      : el("div", { role: "group", "aria-label": title }, el("p", {}, title), el("div", {}, ...made));
  };
  refill(box, ...rows.map(group));
}
