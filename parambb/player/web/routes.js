// In the app, the way to another run is a change of address, which the server answers. So Back and Forward work too.
import { forgetAddressChange } from "./address.js";

const WALK_KEYS = ["use", "start", "rest", "node", "box", "back"];

// `to` is an Action's: keys of the address, where "" takes one out. With no key at all, it leads back to the tree.
export function travel(to, step) {
  forgetAddressChange();
  const here = new URL(location.href);
  here.searchParams.set("step", step);
  history.replaceState(history.state, "", here);

  const toTree = !Object.keys(to).length;
  const there = new URL(`${to.use ? "Algorithm_1" : "Algorithm_2"}${here.search}`, here);
  const changes = { step: "", ...to };
  if (toTree)
    Object.assign(changes, ...WALK_KEYS.map((key) => ({ [key]: "" })), { step: here.searchParams.get("back") });
  else if (there.pathname !== here.pathname) changes.back = step;
  for (const [key, value] of Object.entries(changes)) {
    if ((value ?? "") === "") there.searchParams.delete(key);
    else there.searchParams.set(key, value);
  }
  navigate(there);
}

export function navigate(url) {
  history.pushState(history.state, "", url);
  window.dispatchEvent(new PopStateEvent("popstate", { state: history.state }));
}

// A click with a modifier is left to the browser, which opens a new tab or window.
export function followTopRow(event) {
  const link = event.target.closest?.(".pbb-pages a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  navigate(link.href);
}

// A look at another page and a return by the top row of links finds a run where it was left.
if (!window.parambbPlaces) {
  window.parambbPlaces = { byTopRow: false, steps: {} };
  const clicked = (event) => (window.parambbPlaces.byTopRow = Boolean(event.target.closest?.(".st-key-nav a")));
  document.addEventListener("click", clicked, true);
}

export function rememberPlace(runId, step) {
  window.parambbPlaces.steps[runId] = step;
}

export function placeLeft(runId) {
  return window.parambbPlaces.byTopRow ? window.parambbPlaces.steps[runId] : undefined;
}
