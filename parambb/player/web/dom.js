// Small helpers for elements. All HTML given to them comes from story.text.to_html, which escapes users' words.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name === "role" || name.includes("-")) element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter(Boolean));
  return element;
}

export function button(innerHTML, onclick, properties = {}) {
  return el("button", { type: "button", innerHTML, onclick, ...properties });
}

// Writes only what has changed, so that a screen reader hears nothing twice.
export function setHtml(element, html) {
  if (element.shownHtml !== html) element.innerHTML = element.shownHtml = html;
}

// Writes only the properties that differ: any write makes the browser style or lay out the element again.
export function update(element, properties) {
  for (const [name, value] of Object.entries(properties)) if (element[name] !== value) element[name] = value;
}

// Keeps the keyboard's place when the button that had it is made anew.
export function refill(element, ...children) {
  const controls = () => [...element.querySelectorAll("button, input, select")];
  const place = controls().indexOf(document.activeElement);
  element.replaceChildren(...children.filter(Boolean));
  if (place >= 0) controls()[place]?.focus({ preventScroll: true });
}

export function download(name, href) {
  el("a", { download: name, href }).click();
}
