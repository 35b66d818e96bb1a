// The player as a Streamlit component. Streamlit calls this again at each rerun, and the player stays as it is.
import { changeAddress, forgetAddressChange, stepFrom } from "./address.js";
import { Player } from "./player.js";
import { loadPlotly, unsqueeze } from "./unpack.js";

const PATIENCE = 4000; // ms before a request with no answer is reported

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
  document.querySelector('[data-testid="stPopoverButton"][aria-expanded="true"]')?.click();
}

// When the server goes away, Streamlit's dialog about it would freeze the page, though the open run needs no server.
function dismissConnectionError() {
  if (document.querySelector('.stApp[data-test-connection-state="CONNECTED"]')) return;
  document.querySelector('[data-testid="stDialog"] button[aria-label="Close"]')?.click();
}

function mount(parent, data) {
  const host = { wholePage: data.wholePage, theme: streamlitTheme };
  const player = new Player(parent, host);
  player.root.style.setProperty("--pbb-height", data.height);
  if (data.wholePage) {
    host.keyPressed = closeMenus;
    host.moved = ({ step }) => changeAddress((url) => url.searchParams.set("step", step));
    host.request = (to) => {
      forgetAddressChange();
      const { latest } = player;
      player.send("request", to);
      const unanswered = () => player.latest === latest && !document.querySelector('[data-testid="stProgress"]');
      setTimeout(() => unanswered() && player.say("The server does not answer. This run still steps."), PATIENCE);
    };
  }
  // Streamlit tells a component neither of a change of theme nor, reliably, of its removal.
  const watch = setInterval(() => {
    if (data.wholePage) dismissConnectionError();
    if (!player.root.isConnected) {
      clearInterval(watch);
      player.destroy();
    } else if (player.reel && player.look.theme !== player.root.dataset.theme) player.redraw();
  }, 500);
  return player;
}

export default function show({ data, parentElement, setTriggerValue }) {
  const player = parentElement.querySelector(".pbb")?.player ?? mount(parentElement, data);
  player.send = setTriggerValue;
  if (player.runId === data.id) return player.redraw();
  player.runId = data.id;
  forgetAddressChange();
  if (data.wholePage && document.activeElement.matches("input")) document.activeElement.blur();
  const arriving = Promise.all([unsqueeze(data.reels).then(JSON.parse), loadPlotly(() => fetchPlotly(data.plotly))]);
  player
    .load(arriving, stepFrom(data.step))
    .catch((error) => (player.root.textContent = `The player could not start (${error.message}). Reload the page.`));
}
