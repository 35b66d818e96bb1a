// Light or dark is one setting for every page of the app, whether it is changed by the L key or in either menu.
import { FIELDS, isShortcut } from "./keys.js";
import { changeSettings, onSettings, settings } from "./settings.js";
import { showTheme, spreadColourScheme, storeTheme, streamlitTheme, themeClicked } from "./streamlit.js";

export function keepTheme(pages, signal) {
  const follow = async () => {
    const { theme } = settings;
    if (!theme) return;
    storeTheme(theme, pages);
    await showTheme(theme);
    if (settings.theme !== theme) follow();
  };
  const clicked = (event) => {
    const theme = themeClicked(event);
    if (theme === undefined) return;
    storeTheme(theme, pages);
    setTimeout(() => changeSettings({ theme }), 100); // once Streamlit has made the change itself
  };
  // A player that has the keys takes this one first.
  const pressed = (event) => {
    if (event.key?.toLowerCase() !== "l" || isShortcut(event) || event.target.closest?.(`${FIELDS}, select`)) return;
    changeSettings({ theme: (settings.theme ?? streamlitTheme()) === "dark" ? "light" : "dark" });
  };
  onSettings(follow, signal);
  spreadColourScheme(signal);
  document.addEventListener("click", clicked, { capture: true, signal });
  document.addEventListener("keydown", pressed, { signal });
  follow();
}
