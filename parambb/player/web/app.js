// The player as a Streamlit component. Streamlit calls this again at each rerun, and the player stays as it is.
import { changeAddress, forgetAddressChange, stepFrom } from "./address.js";
import { Player } from "./player.js";
import { placeLeft, rememberPlace, travel } from "./routes.js";
import { settings } from "./settings.js";
import { loadPlotly, unsqueeze } from "./unpack.js";

/** @returns {HTMLElement} */
const find = (selector) => document.querySelector(selector);
const isConnected = () => Boolean(document.querySelector('.stApp[data-test-connection-state="CONNECTED"]'));

function streamlitTheme() {
  const [red, green, blue] = getComputedStyle(document.querySelector(".stApp"))
    .backgroundColor.match(/[\d.]+/g)
    .map(Number);
  return red + green + blue < 384 ? "dark" : "light";
}

async function fetchPlotly(path) {
  // The address names the version, so a copy in the browser's cache is good for ever.
  const response = await fetch(new URL(path, location.href), { cache: "force-cache" });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

// Once the lecturer steps again, an open menu of the app is only in the way.
function closeMenus() {
  find('[data-testid="stPopoverButton"][aria-expanded="true"]')?.click();
}

// When the server goes away, Streamlit's dialog about it would freeze the page, though the open run needs no server.
function dismissConnectionError() {
  if (!isConnected()) find('[data-testid="stDialog"] button[aria-label="Close"]')?.click();
}

// The player takes what the links and any message above it leave of the window.
function fillWindow(root) {
  if (document.fullscreenElement) return;
  const above = root.getBoundingClientRect().top + root.closest('[data-testid="stMain"]').scrollTop;
  root.style.setProperty("--pbb-height", `calc(100dvh - ${Math.ceil(above)}px)`);
}

/** @param {ComponentData} data */
function mount(parent, data) {
  /** @type {Host} */
  const host = { wholePage: data.whole_page, theme: streamlitTheme };
  const player = new Player(parent, host);
  player.root.style.setProperty("--pbb-height", data.height);
  if (data.whole_page) {
    host.keyPressed = closeMenus;
    host.moved = ({ step, runId }) => {
      document.body.classList.toggle("pbb-own-theme", Boolean(settings.theme));
      rememberPlace(runId, step);
      changeAddress((url) => url.searchParams.set("step", String(step)));
    };
    host.request = (to) =>
      isConnected() ? travel(to, player.step) : player.say("The server does not answer. This run still steps.");
  }
  // Streamlit tells a component neither of a change of theme nor, reliably, of its removal.
  const watch = setInterval(() => {
    if (!player.root.isConnected) {
      clearInterval(watch);
      if (!document.querySelector(".pbb[data-form=page]")) document.body.classList.remove("pbb-own-theme");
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
  if (player.runId === data.id) return player.redraw();
  player.runId = data.id;
  forgetAddressChange();
  if (data.whole_page) find("input:focus")?.blur();
  const arriving = Promise.all([
    unsqueeze(data.playbacks).then(JSON.parse),
    loadPlotly(() => fetchPlotly(data.plotly)),
  ]);
  player
    .load(arriving, stepFrom(data.step) ?? placeLeft(data.id))
    .catch((error) => (player.root.textContent = `The player could not start (${error.message}). Reload the page.`));
}
