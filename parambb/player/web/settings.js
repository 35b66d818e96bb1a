// How the viewer likes things. They are kept in the browser, where it allows that, and shared by the page's players.

const STORE = "parambb-settings";
const DEFAULTS = { decimals: false, ask: false, text: 1, speed: 1, theme: null };

function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORE));
  } catch {
    return null; // as in a sandboxed frame
  }
}

window.parambbSettings ??= { ...DEFAULTS, ...stored() };
export const settings = window.parambbSettings;

export function changeSettings(changes) {
  Object.assign(settings, changes);
  try {
    localStorage.setItem(STORE, JSON.stringify(settings));
  } catch {
    // They then last until the page is left.
  }
  window.dispatchEvent(new Event(STORE));
}

export function onSettings(listener, signal) {
  window.addEventListener(STORE, listener, { signal });
}

export function resizeText(by) {
  changeSettings({ text: Math.min(1.6, Math.max(0.8, Math.round(10 * settings.text + by) / 10)) });
}

// The whole page goes full screen, and CSS gives it to the player. So it lasts from one run to the next.
export function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.().catch(() => {});
}
