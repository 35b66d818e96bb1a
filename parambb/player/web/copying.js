// A text to copy, and the <iframe> that shows a step in another page.
import { button, el } from "./dom.js";

const inAttribute = (text) =>
  text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("&#38;", "&amp;");

export function iframeFor(address) {
  const style = "width:100%;height:720px;border:0";
  return `<iframe src="${inAttribute(address)}" title="Branch and bound, step by step" style="${style}" allowfullscreen></iframe>`;
}

// `current` gives the text. It is asked again at each use, as the step may have changed.
export function copyRow(name, label, current) {
  const renew = () => {
    field.value = current();
    field.select();
  };
  const field = el("input", { readOnly: true, value: current(), ariaLabel: name, onfocus: renew });
  const copy = button(label, async () => {
    renew();
    const written = navigator.clipboard?.writeText(field.value);
    const copied = await written?.then(() => true).catch(() => false);
    copy.textContent = copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  });
  return el("div", { className: "pbb-link" }, field, copy);
}
