// Controls that each change keys of the address. Streamlit's own are slower to send, and to draw again at each rerun.
import { el, refill } from "./dom.js";
import { navigate } from "./routes.js";

/** @param {{data: ChoicesData, parentElement: HTMLElement}} component */
export default function showChoices({ data, parentElement }) {
  const box = parentElement.querySelector(".pbb-choices") ?? parentElement.appendChild(el("div"));
  box.className = "pbb-choices";
  if (box.shown === JSON.stringify(data)) return; // what is being typed stays
  box.shown = JSON.stringify(data);

  const choose = (to) => {
    const url = new URL(location.href);
    const problem = url.searchParams.has("problem") || url.searchParams.has("p") ? {} : data.query;
    for (const [key, value] of Object.entries({ ...problem, step: "", ...to })) {
      if (value) url.searchParams.set(key, value);
      else if (value !== null) url.searchParams.delete(key);
    }
    navigate(url);
  };
  const choice = ({ name, to }, more) => el("button", { type: "button", ...more, onclick: () => choose(to) }, name);

  /** @param {ChoicesData["controls"][0]} control */
  const drawn = (control) => {
    switch (control.kind) {
      case "link":
        return choice(control, { title: control.title, className: "pbb-switch" });
      case "row": {
        const buttons = control.choices.map((each) => choice(each, { "aria-pressed": each.pressed }));
        const { name } = control;
        return el("div", { role: "group", "aria-label": name }, el("p", {}, name), el("div", {}, ...buttons));
      }
      case "switch": {
        const onchange = () => choose({ ...control.to, [control.key]: input.checked ? control.value : "" });
        const input = el("input", { type: "checkbox", checked: control.on, onchange });
        return el("label", { className: "pbb-tick" }, input, control.name);
      }
      case "text": {
        const onchange = () => choose({ ...control.to, [control.key]: input.value.trim() });
        const input = el("input", { type: "text", value: control.value, placeholder: control.example, onchange });
        return el("label", { className: "pbb-field" }, control.name, input);
      }
    }
  };
  refill(box, ...data.controls.map(drawn));
}
