// The player as a Streamlit component. Streamlit calls this again at each rerun, and the player stays as it is.
import { changeAddress, forgetAddressChange, stepFrom } from "./address.js";
import { deliverWhole, wholeOf } from "./arrivals.js";
import { Player } from "./player.js";
import { placeLeft, rememberPlace, travel } from "./routes.js";
import { closeMenus, dismissConnectionError, isConnected, scrolledBy, streamlitTheme } from "./streamlit.js";
import { loadPlotly, unsqueeze } from "./unpack.js";

async function fetchPlotly(path) {
  // The address names the version, so a copy in the browser's cache is good for ever.
  const response = await fetch(new URL(path, location.href), { cache: "force-cache" });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

// The player takes what the links and any message above it leave of the window.
function fillWindow(root) {
  if (document.fullscreenElement) return;
  const above = root.getBoundingClientRect().top + scrolledBy();
  root.style.setProperty("--pbb-height", `calc(100dvh - ${Math.round(above)}px)`);
}

/** @param {ComponentData} data */
function mount(parent, data) {
  /** @type {Host} */
  const host = { wholePage: data.whole_page, theme: streamlitTheme };
  const player = new Player(parent, host);
  player.root.style.setProperty("--pbb-height", data.height);
  if (data.whole_page) {
    host.keyPressed = closeMenus; // once the lecturer steps again, an open menu is only in the way
    host.moved = ({ step, runId }) => {
      rememberPlace(runId, step);
      if (player.root.dataset.page !== location.pathname) return; // the viewer is on the way to another page
      changeAddress((url) => url.searchParams.set("step", String(step)));
    };
    host.request = (to) =>
      isConnected() ? travel(to, player.step) : player.say("The server does not answer. This run still steps.");
  }
  // Streamlit tells a component neither of a change of theme nor, reliably, of its removal.
  const watch = setInterval(() => {
    if (!player.root.isConnected) {
      clearInterval(watch);
      return player.destroy();
    }
    if (player.playback && player.display.theme !== player.root.dataset.theme) player.redraw();
    if (data.whole_page) {
      dismissConnectionError();
      fillWindow(player.root);
    }
  }, 500);
  return player;
}

/** @param {{data: ComponentData, parentElement: HTMLElement}} component */
export default function show({ data, parentElement }) {
  const player = parentElement.querySelector(".pbb")?.player ?? mount(parentElement, data);
  if (player.runId === data.id) {
    if (player.isOpening && !data.is_opening) deliverWhole(data);
    return player.redraw();
  }
  player.isOpening = data.is_opening;
  player.runId = data.id;
  player.root.dataset.page = location.pathname;
  forgetAddressChange();
  if (data.whole_page) /** @type {HTMLElement} */ (document.querySelector("input:focus"))?.blur();
  const unpack = (playbacks) => unsqueeze(playbacks).then(JSON.parse);
  const arriving = Promise.all([unpack(data.playbacks), loadPlotly(() => fetchPlotly(data.plotly))]);
  player
    .load(arriving, stepFrom(data.step) ?? placeLeft(data.id))
    .then(() => data.is_opening && player.complete(arriving, wholeOf(data.id).then(unpack)))
    .catch((error) => (player.root.textContent = `The player could not start (${error.message}). Reload the page.`));
}
