// All that the scripts assume of Streamlit's own page. ui/streamlit.css has the same for the styles.

/** @returns {HTMLElement} */
const find = (selector) => document.querySelector(selector);
const nextFrame = () => new Promise(requestAnimationFrame);
const THEME_ITEM = "stMainMenuItem-theme-";
const THEME_NAMES = { light: "Light", dark: "Dark", null: "System" };

export const isConnected = () => find(".stApp").dataset.testConnectionState === "CONNECTED";

export const scrolledBy = () => find(".stMain").scrollTop;

export const streamlitTheme = () => (getComputedStyle(find(".stApp")).colorScheme === "dark" ? "dark" : "light");

// Menus and dialogs stand outside the app's element, which alone has the colour scheme. Its class changes with that.
export function spreadColourScheme(signal) {
  const spread = () => (document.body.style.colorScheme = streamlitTheme());
  const observer = new MutationObserver(spread);
  observer.observe(find(".stApp"), { attributeFilter: ["class"] });
  signal.addEventListener("abort", () => observer.disconnect());
  spread();
}

export const closeMenus = () => find('.st-key-nav [aria-expanded="true"]')?.click();

// When the server goes away, Streamlit's dialog about it would freeze the page, though the open run needs no server.
export function dismissConnectionError() {
  if (!isConnected()) find('[role="dialog"] button[aria-label="Close"]')?.click();
}

// Streamlit remembers a theme for each page's address apart.
export function storeTheme(theme, pages) {
  try {
    for (const page of pages) {
      const { pathname } = new URL(`./${page}`, location.href);
      localStorage.setItem(`stActiveTheme-${pathname}-v2`, JSON.stringify(THEME_NAMES[theme]));
    }
  } catch {
    // `showTheme` then changes it once the page has loaded.
  }
}

// Streamlit's menu is the only way to change its theme, so this uses it unseen. An embedded page has none.
export async function showTheme(theme) {
  const opener = find(".stMainMenu button");
  const { classList } = document.body;
  if (!opener || theme === streamlitTheme() || classList.contains("pbb-changing-theme")) return;
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const item = () => find(`[data-testid="${THEME_ITEM}${THEME_NAMES[theme]}"]`);
  classList.add("pbb-changing-theme");
  if (!item()) opener.click();
  for (let frames = 0; frames < 30 && !item(); frames++) await nextFrame();
  item()?.click();
  await nextFrame();
  if (item()) opener.click();
  await nextFrame();
  opener.blur();
  focused.focus({ preventScroll: true });
  classList.remove("pbb-changing-theme");
}

// The theme that a viewer's click chooses in Streamlit's menu: null for the system's, and undefined for any other click.
export function themeClicked(event) {
  const id = event.isTrusted && event.target.closest?.(`[data-testid^="${THEME_ITEM}"]`)?.dataset.testid;
  return { [`${THEME_ITEM}Light`]: "light", [`${THEME_ITEM}Dark`]: "dark", [`${THEME_ITEM}System`]: null }[id];
}
