// Controls that each change keys of the address. Streamlit's own are slower to send, and to draw again at each rerun.
import { el, refill } from "./dom.js";
import { navigate } from "./routes.js";

/** @param {{data: ChoicesData, parentElement: HTMLElement}} component */
export default function showChoices({ data, parentElement }) {
  const box = parentElement.querySelector(".pbb-choices") ?? parentElement.appendChild(el("div"));
  box.className = "pbb-choices";
  box.latest = data;
  if (box.matches(":active")) {
    // A button that is replaced while it is held down gets no click.
    const again = () => setTimeout(() => showChoices({ data: box.latest, parentElement }));
    return window.addEventListener("pointerup", again, { once: true });
  }
  if (box.shown === JSON.stringify(data)) return; // what is being typed stays
  box.shown = JSON.stringify(data);

  // The address may have moved on since these controls were made, so what depends on it is worked out at the click.
  const address = () => {
    const url = new URL(location.href);
    const problem = url.searchParams.has("problem") || url.searchParams.has("p") ? {} : data.query;
    for (const [key, value] of Object.entries(problem)) url.searchParams.set(key, value);
    return url;
  };
  const said = (key) => address().searchParams.get(key) ?? "";
  const choose = (to) => {
    const url = address();
    for (const [key, value] of Object.entries({ step: "", ...to })) {
      if (value) url.searchParams.set(key, value);
      else if (value !== null) url.searchParams.delete(key);
    }
    navigate(url);
  };
  const choice = (name, onclick, more) => el("button", { type: "button", ...more, onclick }, name);

  /** @param {OptionData[]} choices */
  const row = (title, choices, inForce, changes) => {
    const buttons = choices.map(({ name, value }) =>
      choice(name, () => choose(changes(value)), { "aria-pressed": value === inForce }),
    );
    return el("div", { role: "group", "aria-label": title }, el("p", {}, title), el("div", {}, ...buttons));
  };

  /** To choose the variable that the other axis has is to swap the two. @param {AxesData} control */
  const axesWith = ({ choices, pair }, side, value) => {
    const named = said("axes")
      .split("-")
      .filter((word) => choices.some((each) => each.value === word));
    const now = named.length === 2 && named[0] !== named[1] ? named : pair;
    return { axes: (now[1 - side] === value ? now.toReversed() : now.with(side, value)).join("-") };
  };

  /** @param {ChoicesData["controls"][0]} control */
  const drawn = (control) => {
    switch (control.kind) {
      case "link":
        return choice(control.name, () => choose(control.to), { title: control.title, className: "pbb-switch" });
      case "row":
        return row(control.name, control.choices, control.value, (value) => ({
          ...control.to,
          [control.key]: value === control.usual[said("preset")] ? "" : value,
        }));
      case "axes":
        return ["Across", "Up"].map((title, side) =>
          row(title, control.choices, control.pair[side], (value) => axesWith(control, side, value)),
        );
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
  refill(box, ...data.controls.flatMap(drawn));
}
