// The player in an exported file, or in a notebook's frame. The run and the step are kept after the # of the address.
import { changeAddress, stepFrom, withoutPunctuation } from "./address.js";
import { iframeFor } from "./copying.js";
import { setHtml } from "./dom.js";
import { Player } from "./player.js";
import { isFramed } from "./room.js";
import { loadPlotly, unsqueeze } from "./unpack.js";

const embedded = (id) => unsqueeze(document.getElementById(id).textContent);
const darkScreen = matchMedia("(prefers-color-scheme: dark)");
const wanted = new URLSearchParams(withoutPunctuation(location.hash.slice(1)));

document.body.classList.toggle("pbb-framed", isFramed);

/** @type {Player} */
const filePlayer = new Player(document.querySelector("main"), {
  wholePage: true,
  theme: () => (darkScreen.matches ? "dark" : "light"),
  snippet: () => iframeFor(`${location.pathname.split("/").at(-1)}#run=${filePlayer.key}&step=${filePlayer.step}`),
  moved({ key, step, playback }) {
    setHtml(document.getElementById("heading"), filePlayer.display.show(playback.heading));
    changeAddress((url) => (url.hash = `run=${key}&step=${step}`));
  },
});
darkScreen.addEventListener("change", () => filePlayer.redraw());

const embeddedBundle = embedded("playbacks").then((text) => {
  /** @type {BundleData} */
  const bundle = JSON.parse(text);
  return Object.hasOwn(bundle.playbacks, wanted.get("run")) ? { ...bundle, first: wanted.get("run") } : bundle;
});
filePlayer.load(Promise.all([embeddedBundle, loadPlotly(() => embedded("plotly"))]), stepFrom(wanted.get("step")));
