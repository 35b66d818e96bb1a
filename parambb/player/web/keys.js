// The keyboard. A clicker sends PageDown and PageUp, or arrows.
import { changeSettings, resizeText, settings, toggleFullScreen } from "./settings.js";

// [what it does, how the list of keys shows it, the values of event.key, the command]
/** @type {[string, string, string[], (player: ThePlayer, key: string) => unknown][]} */
export const KEYS = [
  ["Next step", "→ ↓ PageDown Space", ["ArrowRight", "ArrowDown", "PageDown", " "], (p) => p.forward()],
  ["Step back", "← ↑ PageUp", ["ArrowLeft", "ArrowUp", "PageUp"], (p) => p.back()],
  ["First step", "Home", ["Home"], (p) => p.goTo(0)],
  ["Last step", "End", ["End"], (p) => p.goTo(Infinity)],
  ["Next breakpoint, or next k", "N", ["n"], (p) => p.jump(1)],
  ["The one before", "B", ["b"], (p) => p.jump(-1)],
  ["Play or pause", "P", ["p"], (p) => p.togglePlay()],
  ["Ask first", "A", ["a"], () => changeSettings({ ask: !settings.ask })],
  ["Answer", "1 to 6", [..."123456"], (p, key) => p.asking?.choose(Number(key) - 1)],
  [
    "Check the answer",
    "Enter",
    ["Enter"],
    (p) => (p.asking?.right === null ? p.asking.check() : p.asking && p.forward()),
  ],
  ["Mark a rectangle", "[ ]", ["[", "]"], (p, key) => p.pickNext(key === "]" ? 1 : -1)],
  ["Open its Algorithm 1, or go back", "O", ["o"], (p) => p.openOrReturn()],
  ["Next tab, on the left", "C", ["c"], (p) => p.openTab(p.panels.nextTab(0))],
  ["Next tab, on the right", "V", ["v"], (p) => p.openTab(p.panels.nextTab(-1))],
  ["Fractions or decimals", "D", ["d"], () => changeSettings({ decimals: !settings.decimals })],
  ["Text size", "+ −", ["+", "=", "-"], (_, key) => resizeText(key === "-" ? -1 : 1)],
  ["Light or dark", "L", ["l"], (p) => p.toggleTheme()],
  ["Full screen", "F", ["f"], () => toggleFullScreen()],
  ["This list", "?", ["?", "h"], (p) => p.menu.toggle("keys")],
];
const PROMPT = 20; // ms. A press that has waited longer has others behind it, so they share the next frame.
const CLICKER = ["PageDown", "PageUp"];
export const FIELDS =
  "textarea, [contenteditable], input:not([readonly], [type=range], [type=checkbox], [type=radio], [type=file])";

// Whether the focused control needs this key itself. One that was only clicked does not.
function belongsToControl({ key, target }, tabbed, root) {
  if (CLICKER.includes(key) || !target.closest) return false;
  if (target.closest(FIELDS) && root.contains(target) && !target.form) {
    // An answer's field has the focus unasked, so it keeps the keys that step only once something is typed in it.
    const steps = key.startsWith("Arrow") || [" ", "Home", "End"].includes(key);
    return key !== "Enter" && !(steps && !target.value);
  }
  if (target.closest(FIELDS)) return true;
  if (!tabbed) return false;
  if (target.closest("button, a, summary, [type=checkbox]") && (key === " " || key === "Enter")) return true;
  return key !== "Escape" && Boolean(target.closest("select, [role=radiogroup], [role=menu], [role=listbox]"));
}

// Many keyboards type [ and ] with AltGr, which Windows reports as Ctrl+Alt, or with a Mac's Option key.
export function isShortcut({ key, ctrlKey, altKey, metaKey }) {
  return metaKey || ("[]".includes(key) ? ctrlKey && !altKey : ctrlKey || altKey);
}

/** @param {ThePlayer} player */
export function listenToKeys(player, signal) {
  let tabbed = false;
  const options = { capture: true, signal };
  document.addEventListener("pointerdown", () => (tabbed = false), options);
  const pressed = (event) => {
    const { root } = player;
    if (event.key === "Tab") tabbed = true;
    const mine = root.isConnected && (player.host.wholePage || root.contains(event.target));
    if (!mine || isShortcut(event) || belongsToControl(event, tabbed, root)) return;
    if (event.key === "Escape") return player.whenReady(() => player.escape());
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const command = KEYS.find((entry) => entry[2].includes(key))?.[3];
    if (!command || (key === "Enter" && !player.asking)) return;
    event.preventDefault();
    event.stopPropagation();
    player.host.keyPressed?.();
    player.whenReady(() => command(player, key));
    if (performance.now() - event.timeStamp < PROMPT) player.drawNow();
  };
  document.addEventListener("keydown", pressed, options);
}
